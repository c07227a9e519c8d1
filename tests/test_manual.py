"""The manual keeps up with the product."""

import re
import runpy
from collections import Counter

import pytest
from folders import ROOT
from kind_laws import assert_clean_build, assert_sound, sized

import rigforge
from rigforge.specs import kinds

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def text(path):
    return path.read_text(encoding="utf-8")


@pytest.mark.parametrize("page", PAGES, ids=lambda path: path.name)
def test_links_lead_somewhere(page):
    for link in re.findall(r"\]\((?!http)([^)]+)\)", re.sub(r"(?s)```.*?```", "", text(page))):
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        assert target.exists(), link
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", text(target))
            assert anchor in [re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings], link


@pytest.mark.parametrize("page", PAGES, ids=lambda path: path.name)
def test_no_page_repeats_a_row_of_a_table(page):
    """Tables with the same header count as one, since a merge can put a row under the wrong heading."""
    tables = [table.splitlines() for table in re.findall(r"(?m)(?:^\|.*\n)+", text(page))]
    rows = [(header, row) for header, _, *body in tables for row in body]
    assert [row for row, count in Counter(rows).items() if count > 1] == []


def test_every_kind_has_a_page_and_every_page_is_in_the_readme():
    assert {path.stem for path in (ROOT / "docs" / "kinds").glob("*.md")} == set(rigforge.kinds())
    assert [page.name for page in PAGES[1:] if f"({page.relative_to(ROOT).as_posix()})" not in text(PAGES[0])] == []


def test_every_public_name_is_in_the_reference():
    assert [name for name in rigforge.__all__ if f"| `{name}" not in text(ROOT / "docs" / "commands.md")] == []


@pytest.mark.parametrize("page", ["spec.md", "kinds/shaft.md"])
def test_the_examples_of_setting_a_list_s_entries_load(page):
    overrides = dict(re.findall(r'--set (duty\.\S+)="([^"]+)"', text(ROOT / "docs" / page)))
    assert len(overrides) >= 2
    assert rigforge.load("shaft", overrides).duty.bearings == ((30, 300) if page == "spec.md" else (30, 290))


def test_the_architecture_page_names_files_that_exist():
    named = re.findall(r"`((?:[a-z_]+/)+(?:\w+\.py)?)`", text(ROOT / "docs" / "architecture.md"))
    assert len(named) > 20
    assert [name for name in named if not (ROOT / name).exists()] == []


def test_the_size_that_the_architecture_page_traces():
    design = sized("shoe-brake")
    checks = {check.id: check for check in design.checks}
    plate = next(size.value for size in design.sizing if size.key == "brake-lever.plate")
    page = text(ROOT / "docs" / "architecture.md")
    assert f"{checks['brake-lever.corner.yield'].demand:.0f} MPa in cheeks of {plate}" in page
    assert f"fatigue factor of {checks['brake-lever.corner.fatigue'].factor:.2f}" in page


def test_the_machine_on_the_architecture_page(monkeypatch, tmp_path):
    monkeypatch.setattr(kinds, "_registered", {})
    script = tmp_path / "anchor.py"
    page = text(ROOT / "docs" / "architecture.md")
    script.write_text(page.partition("```python\n")[2].partition("```")[0], encoding="utf-8")
    design = runpy.run_path(str(script))["design"]
    # 150 N·m on a bar 40 wide, at half of 275 MPa, needs 12.8 mm.
    assert (design.sizing[0].value, design.sizing[0].next_smaller) == ("15 mm", "12 mm")
    assert_sound(design)
    assert_clean_build(design, tmp_path / "out")


def test_the_page_of_components_lists_them_all_and_no_others():
    page = text(ROOT / "docs" / "components.md")
    folder = ROOT / "components"
    assert [path.name for path in folder.glob("[a-z]*") if f"`{path.name}`" not in page] == []
    source = "".join(map(text, folder.rglob("*.py")))
    assert [name for name in re.findall(r"`([A-Z]\w+)`", page) if f"class {name}(" not in source] == []
