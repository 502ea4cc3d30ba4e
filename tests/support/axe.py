"""axe-core, the accessibility checker, fetched by npm into the build's cache."""

import hashlib
import tarfile

from playground.site import tools
from playground.site.cache import cached, default_cache

PACKAGE = "axe-core@4.14.1"
SHA256 = "e6b0ce02b84d892e2e33e403485e7f3d6c29e2be6df65daf44d89ba564139745"


def _fetch(folder):
    tools.run([tools.npm(), "pack", PACKAGE, "--ignore-scripts"], "download axe-core", cwd=folder)
    (package,) = folder.glob("*.tgz")
    assert hashlib.sha256(package.read_bytes()).hexdigest() == SHA256
    with tarfile.open(package) as archive:
        (folder / "axe.js").write_bytes(archive.extractfile("package/axe.min.js").read())
    package.unlink()


def serious_violations(page):
    """Return a line for each serious or critical violation on the page as it stands."""
    if not page.evaluate("'axe' in window"):
        script = cached(default_cache(), "axe", [SHA256], _fetch) / "axe.js"
        page.evaluate(f"() => {{ {script.read_text(encoding='utf-8')} }}")
    found = page.evaluate("axe.run({resultTypes: ['violations'], preload: false})")
    assert found["passes"]
    return [
        f"{rule['id']}: {node['target']} {node['failureSummary']}"
        for rule in found["violations"]
        if rule["impact"] in ("serious", "critical")
        for node in rule["nodes"]
    ]
