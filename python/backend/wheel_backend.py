"""Builds the wheel: publishes the native tool with the .NET SDK, and zips it with the Python source.

This is a PEP 517 backend. Nothing here is compiled against Python, so setuptools would only write the zip file, and
its older versions cannot do that without another package. This needs none, with or without build isolation.
"""

from __future__ import annotations

import base64
import hashlib
import importlib
import os
import platform
import re
import shutil
import subprocess
import sys
import sysconfig
import tempfile
import zipfile
from pathlib import Path
from typing import Any

PROJECT = Path(__file__).resolve().parent.parent
REPOSITORY = PROJECT.parent


class UnsupportedOperation(Exception):
    """What PEP 517 has a backend raise where it makes no source distribution."""


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    raise UnsupportedOperation("The wheel is built from Ulam's whole repository. Ask for a wheel alone.")


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    with tempfile.TemporaryDirectory() as folder:
        tool = publish_tool(Path(folder))
        version = python_version(run(str(tool), "--version", capture=True))
        tag = f"py3-none-{platform_tag()}"
        sources = [*PROJECT.glob("src/*/*.py"), *PROJECT.glob("src/*/py.typed")]
        files = {path.relative_to(PROJECT / "src").as_posix(): path.read_bytes() for path in sorted(sources)}
        files |= {f"_ulam_tool/bin/{path.name}": path.read_bytes() for path in sorted(tool.parent.iterdir())}

    info = f"ulam-{version}.dist-info"
    files |= {f"{info}/{name}": text.encode() for name, text in metadata(version, tag).items()}
    record = [f"{name},sha256={digest(content)},{len(content)}\n" for name, content in files.items()]
    files[f"{info}/RECORD"] = "".join([*record, f"{info}/RECORD,,\n"]).encode()

    wheel = Path(wheel_directory, f"ulam-{version}-{tag}.whl")
    with zipfile.ZipFile(wheel, "w") as archive:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = (0o100755 if name.startswith("_ulam_tool/bin/") else 0o100644) << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return wheel.name


def publish_tool(folder: Path) -> Path:
    project = REPOSITORY / "src" / "Ulam.Cli"
    if not project.is_dir():
        sys.exit(f"error: {project} is missing. Build the wheel from a whole clone of Ulam's repository.")
    dotnet = shutil.which("dotnet")
    if dotnet is None:
        sys.exit("error: building the wheel needs the .NET 10 SDK on the PATH: https://dotnet.microsoft.com/download")

    # A build server would outlive pip, and the analyzers only check the source.
    quickly = ["--disable-build-servers", "-p:RunAnalyzers=false"]
    run(dotnet, "publish", str(project), "-c", "Release", "-o", str(folder), "-p:PublishAot=true", *quickly)
    return folder / ("ulam.exe" if os.name == "nt" else "ulam")


def run(*command: str, capture: bool = False) -> str:
    done = subprocess.run(command, cwd=REPOSITORY, stdout=subprocess.PIPE if capture else None, text=True, check=False)
    if done.returncode != 0:
        sys.exit(f"error: `{' '.join(command)}` failed. Ulam's docs/packages.md says what the native build needs.")
    return done.stdout or ""


def python_version(tool_version: str) -> str:
    """The tool's semantic version as PEP 440 writes it: 1.2.4-alpha.0.7, seven commits past a tag, is 1.2.4.dev7."""
    release, _, stage = tool_version.strip().partition("+")[0].partition("-")
    if not stage:
        return release
    if tagged := re.fullmatch(r"(alpha|beta|rc)\.([1-9]\d*)(?:\.(\d+))?", stage):
        letters = {"alpha": "a", "beta": "b", "rc": "rc"}[tagged[1]]
        return f"{release}{letters}{tagged[2]}" + (f".post{tagged[3]}" if tagged[3] else "")
    return f"{release}.dev{(re.findall('[0-9]+', stage) or ['0'])[-1]}"


def platform_tag() -> str:
    # Python may be built for both kinds of Mac, and the tool is built for one.
    return re.sub(r"[-.]", "_", sysconfig.get_platform()).replace("universal2", platform.machine())


def metadata(version: str, tag: str) -> dict[str, str]:
    toml: Any = importlib.import_module("tomllib" if sys.version_info >= (3, 11) else "tomli")
    project = toml.loads((PROJECT / "pyproject.toml").read_text("utf-8"))["project"]
    fields = [
        "Metadata-Version: 2.1",
        f"Name: {project['name']}",
        f"Version: {version}",
        f"Summary: {project['description']}",
        f"Requires-Python: {project['requires-python']}",
        "License: MIT",
        "Description-Content-Type: text/markdown",
    ]
    for extra, packages in project["optional-dependencies"].items():
        fields += [f"Provides-Extra: {extra}", *(f'Requires-Dist: {each}; extra == "{extra}"' for each in packages)]
    scripts = "".join(f"{name} = {entry}\n" for name, entry in project["scripts"].items())
    return {
        "METADATA": "\n".join([*fields, "", (PROJECT / "README.md").read_text("utf-8")]),
        "WHEEL": f"Wheel-Version: 1.0\nGenerator: wheel_backend\nRoot-Is-Purelib: false\nTag: {tag}\n",
        "entry_points.txt": f"[console_scripts]\n{scripts}",
        "LICENSE": (REPOSITORY / "LICENSE").read_text("utf-8"),
    }


def digest(content: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()
