"""The modes beyond watching. Each module or package here has an `ACTIVITY`, loaded on first use."""
