"""Names the page's modules in its head, so that they arrive together and not level by level."""

import posixpath
import re

from playground.site.archives import Files

MAIN = "js/main.js"
IMPORT = re.compile(r'^(?:import|export)\s(?:[^;"]*?\sfrom\s)?"(\.[^"]+)";', re.MULTILINE)


def with_preloads(files: Files) -> Files:
    """Return the site with a `modulepreload` link for each module that the page starts with."""
    modules = [MAIN]
    for module in modules:
        for path in IMPORT.findall(files[module].decode()):
            target = posixpath.normpath(posixpath.join(posixpath.dirname(module), path))
            if target in files and target not in modules:
                modules.append(target)
    links = "".join(f'  <link rel="modulepreload" href="{name}">\n' for name in modules[1:])
    page = files["index.html"].replace(b"</head>", f"{links}</head>".encode(), 1)
    return files | {"index.html": page}
