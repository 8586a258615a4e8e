"""Puts the playground together: assemble.py ENGINE FOLDER.

ENGINE is the folder with Emscripten's berge.js and berge.wasm. A page that is opened from the disk
can load scripts but fetch nothing, so the worker and the examples go into one script, built.js.
"""

import base64
import json
import shutil
import sys
import tomllib
from pathlib import Path
from typing import Any

HERE = Path(__file__).parent
EXAMPLES = HERE / "examples"


def read_file(path: str) -> dict[str, str]:
    return {"name": Path(path).name, "text": (EXAMPLES / path).read_text(encoding="utf-8")}


def read_examples() -> list[dict[str, Any]]:
    listed = tomllib.loads((EXAMPLES / "examples.toml").read_text(encoding="utf-8"))
    return [
        {
            "options": {},
            **example,
            "name": name,
            "graph": read_file(example["graph"]),
            "files": {option: read_file(path) for option, path in example.get("files", {}).items()},
        }
        for name, example in listed.items()
    ]


def worker_source(engine: Path) -> str:
    wasm = base64.b64encode((engine / "berge.wasm").read_bytes()).decode()
    scripts = [
        path.read_text(encoding="utf-8") for path in (engine / "berge.js", HERE / "worker.js")
    ]
    return "\n".join([f"const WASM = '{wasm}';", *scripts])


def main(engine: Path, folder: Path) -> None:
    built = json.dumps({"examples": read_examples(), "worker": worker_source(engine)})
    shutil.rmtree(folder, ignore_errors=True)
    shutil.copytree(HERE / "page", folder)
    (folder / "built.js").write_text(f"const built = {built};\n", encoding="utf-8")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
