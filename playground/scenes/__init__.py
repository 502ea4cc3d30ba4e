"""Pure functions from steps to frames.

A method's scene describes each step as a `Board` and a sentence made with `Words`;
`Tableau`, `Graph` and `Chart` turn those into marks.
"""

from playground.scenes.scene import Scene, scene_for

__all__ = ["Scene", "scene_for"]
