#!/usr/bin/env python3
"""Brings translations/*.ts up to date with the source, for Qt Linguist: scripts/translations.py [--check]

With --check it changes nothing, and fails if a text has no translation or one has other placeholders than its source.
"""
import json
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
PHRASE = re.compile(r'\b(?:phrase|laterPhrase)\(\s*((?:"(?:[^"\\]|\\.)*"\s*)+)')
PLACEHOLDER = re.compile(r"%L?[1-9n]|\[\*\]|\*\.\w+")


def core_literals():
    """core has no Qt, so lupdate cannot find its texts by itself."""
    for source in sorted([*(ROOT / "core").rglob("*"), *(ROOT / "ui").rglob("*")]):
        if source.suffix in (".h", ".cpp"):
            yield from PHRASE.findall(source.read_text(encoding="utf-8"))
    for name, keys in (("places.json", ("title", "landform")), ("styles/styles.json", ("title", "credit"))):
        for entry in json.loads((ROOT / "resources" / name).read_text(encoding="utf-8")):
            yield from (json.dumps(entry[key], ensure_ascii=False) for key in keys)
    for biome in sorted((ROOT / "resources" / "biomes").glob("*.json")):
        yield json.dumps(json.loads(biome.read_text(encoding="utf-8"))["title"])


def update(catalogues, scratch):
    listing = scratch / "core.cpp"
    listing.write_text("".join(f'QT_TRANSLATE_NOOP("core", {text});\n' for text in core_literals()), encoding="utf-8")
    lupdate = shutil.which("lupdate", path="/usr/lib/qt6/bin") or "lupdate"
    run = subprocess.run([lupdate, "-silent", "-no-obsolete", "-locations", "none", "-disable-heuristic", "similartext",
                          "-I", ROOT, listing, ROOT / "ui", ROOT / "app" / "editor", "-ts", *catalogues],
                         stderr=subprocess.PIPE, text=True)
    if run.returncode != 0 or run.stderr:
        sys.exit(run.stderr)  # a warning means that a text has lost its context, and would stay in English


def faults_in(catalogue):
    for message in ElementTree.parse(catalogue).iter("message"):
        source, translation = message.findtext("source"), message.find("translation")
        forms = [form.text or "" for form in translation.findall("numerusform") or [translation]]
        if translation.get("type") == "unfinished" or not all(forms):
            yield f"{catalogue.name}: not translated: {source}"
        elif any(set(PLACEHOLDER.findall(form)) != set(PLACEHOLDER.findall(source)) for form in forms):
            yield f"{catalogue.name}: other placeholders: {source}"


def main():
    if sys.argv[1:] not in ([], ["--check"]):
        sys.exit(__doc__)
    catalogues = sorted((ROOT / "translations").glob("*.ts"))
    with tempfile.TemporaryDirectory() as scratch:
        if sys.argv[1:]:
            catalogues = [Path(shutil.copy(catalogue, scratch)) for catalogue in catalogues]
        update(catalogues, Path(scratch))
        faults = [fault for catalogue in catalogues for fault in faults_in(catalogue)]
    print(*faults, sep="\n", end="\n" if faults else "")
    sys.exit(1 if faults and sys.argv[1:] else 0)


if __name__ == "__main__":
    main()
