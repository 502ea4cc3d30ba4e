"""What the page shows, and its talk with the player. Plain Python, with no Panel."""
