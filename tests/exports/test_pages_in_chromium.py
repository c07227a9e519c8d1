"""report.html and sweep.html in a real browser."""

import csv
import io
import itertools
import shlex
import shutil
from contextlib import contextmanager

import numpy as np
import pytest
from outside_tools import need_program
from PIL import Image
from playwright.sync_api import expect, sync_playwright
from pypdf import PdfReader

import rigforge

NAME = "Rig </script><img src=x>"
PHONE = {"width": 380, "height": 760}
# With no graphics card, WebGL needs the software renderer.
FLAGS = ["--disable-background-networking", "--disable-component-update", "--enable-unsafe-swiftshader"]


@pytest.fixture(scope="module")
def browser():
    need_program("chromium", "chromium")
    with sync_playwright() as playwright:
        started = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=FLAGS)
        yield started
        started.close()


@contextmanager
def opened(browser, path, **options):
    """Fails on any console error, or any request beyond the file itself."""
    page, faults = browser.new_page(**{"viewport": {"width": 1200, "height": 900}, "offline": True} | options), []
    page.set_default_timeout(120_000)
    page.on("console", lambda message: faults.extend([message.text] * (message.type == "error")))
    page.on("pageerror", lambda error: faults.append(error))
    page.on(
        "request",
        lambda asked: faults.extend([asked.url] * (not asked.url.startswith((path.as_uri(), "data:", "blob:")))),
    )
    page.goto(path.as_uri())
    yield page
    page.close()
    assert faults == []


@pytest.fixture(scope="module")
def report(tmp_path_factory, browser):
    folder = tmp_path_factory.mktemp("report")
    rigforge.build(rigforge.size(rigforge.load("shaft", {"name": NAME})), folder)
    return folder / "report.html"


@pytest.fixture(scope="module")
def sweep(tmp_path_factory, browser):
    folder, vary = (
        tmp_path_factory.mktemp("sweep"),
        {"duty.torque": "100 N*m..1500 N*m:15", "materials.plate": "S235;S355;<b>"},
    )
    rigforge.sweep(rigforge.load("caliper-support", {"name": NAME}), vary, folder, jobs=1)
    with (folder / "sweep.csv").open(encoding="utf-8-sig", newline="") as file:
        return folder / "sweep.html", list(csv.DictReader(file))


def pixels(page):
    page.wait_for_timeout(300)
    return np.array(Image.open(io.BytesIO(page.locator("#view").screenshot())).convert("RGB"))[40:-2, 2:-2].astype(int)


def test_the_model_draws_and_turns_and_a_part_leads_to_its_checks_and_its_sheet(browser, report):
    with opened(browser, report) as page:
        expect(page.locator("#about")).to_contain_text("Drag to turn it", timeout=120_000)
        before, box = pixels(page), page.locator("#view").bounding_box()
        assert (before.min(axis=2) < 240).mean() > 0.01
        x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
        page.mouse.move(x - 3, y)
        page.mouse.move(x, y, steps=3)
        page.wait_for_timeout(1000)
        page.mouse.click(x, y)
        expect(page.locator("#about b")).to_have_text("Shaft", timeout=30_000)
        chosen = pixels(page)
        assert (chosen[..., 0] - chosen[..., 2] > 80).mean() > 0.005
        page.mouse.down()
        page.mouse.move(x + 200, y + 40, steps=4)
        page.mouse.up()
        assert (np.abs(pixels(page) - chosen).max(axis=2) > 40).mean() > 0.01
        page.check("#alone")
        assert page.evaluate("view.data.filter(trace => trace.visible).length") == 1
        file, number = page.locator("#about a", has_text="sheet").get_attribute("href").split("#page=")
        assert "Ring grooves" in PdfReader(report.parent / file).pages[int(number) - 1].extract_text()
        page.locator("#about a", has_text="checks").click()
        expect(page.locator("#checks-shaft")).to_be_in_viewport()


def test_the_report_has_its_diagrams_and_prints_a_still_picture(browser, report):
    with opened(browser, report) as page:
        assert page.title() == f"{NAME}: calculation report"
        for title in ("loads", "moment", "Fatigue"):
            assert page.locator(".chart", has_text=title).first.locator("polyline").first.bounding_box()["width"] > 100
        page.emulate_media(media="print")
        expect(page.locator("#viewer")).to_be_hidden()
        expect(page.locator(".still img")).to_be_visible()
        assert "PASS" in PdfReader(io.BytesIO(page.pdf())).pages[0].extract_text()


def test_both_pages_fit_a_phone(browser, report, sweep):
    for path in (report, sweep[0]):
        with opened(browser, path, viewport=PHONE) as page:
            assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]


def test_the_sweep_s_charts_draw_and_a_point_gives_the_command_that_builds_it(browser, sweep):
    path, rows = sweep
    passing = [row for row in rows if row["verdict"] == "pass"]
    with opened(browser, path) as page:
        for chart in ("#by-mass", "#by-margin"):
            expect(page.locator(f"{chart} .scatterlayer .point")).to_have_count(len(passing))
        point = page.locator("#by-margin .scatterlayer .trace").nth(1).locator(".point").first.bounding_box()
        page.mouse.click(point["x"] + point["width"] / 2, point["y"] + point["height"] / 2)
        expect(page.locator("#command")).to_contain_text("rigforge build")
        _, _, spec, *flags, _, folder = shlex.split(page.inner_text("#command"))
        design = rigforge.size(rigforge.load(path.parent / spec, dict(each.split("=") for each in flags[1::2])))
        assert design.cost == float(rows[int(folder.removeprefix("variant-")) - 1]["cost"])
        page.click("#copy")
        assert page.evaluate("getSelection().toString()") == page.inner_text("#command")


def test_the_jumps_of_a_size_are_listed_with_their_checks(browser, sweep):
    path, rows = sweep
    key = "caliper-support.thickness"
    line = [row for row in rows if row["materials.plate"] == "S355" and row["verdict"] == "pass"]
    jumps = [(before, after) for before, after in itertools.pairwise(line) if before[key] != after[key]]
    with opened(browser, path) as page:
        page.select_option("#result", label=key)
        page.locator("#held select").nth(1).select_option(label="S355")
        listed = [text.split("\t")[2:] for text in page.locator("#jumps tr").all_inner_texts()]
        larger = [max(pair, key=lambda row: float(row[key].split()[0])) for pair in jumps]
        assert (
            listed
            == [[a[key], b[key], each[f"{key}:governing"]] for (a, b), each in zip(jumps, larger, strict=True)]
            != []
        )
        expect(page.locator("#trend .scatterlayer .trace").nth(1).locator(".point")).to_have_count(len(jumps))
        page.select_option("#input", label="materials.plate")
        assert page.locator("#trend .xtick").all_text_contents() == ["S235", "S355", "<b>"]


def test_the_table_sorts_filters_and_pages(browser, sweep):
    path, rows = sweep
    with opened(browser, path) as page:

        def variants():
            return [text.split()[0] for text in page.locator("#rows td:first-child").all_inner_texts()]

        page.click("#next")
        assert variants() == [str(number) for number in range(26, 46)]
        for _ in range(2):
            page.locator("#heads button", has_text="mass").click()
        page.fill("#filter", "s355 torque <= 800")
        wanted = [row for row in rows[:24] if row["materials.plate"] == "S355"]
        assert variants() == [row["variant"] for row in sorted(wanted, key=lambda row: -float(row["mass_kg"] or 0))]
        page.fill("#filter", "")
        page.select_option("#only", "none")
        refused = [row["variant"] for row in rows if row["verdict"] != "pass"]
        assert variants() == refused[:25]
        page.click("#next")
        assert variants() == refused[25:]
        page.click("#back")
        page.locator("#rows tr").first.click()
        expect(page.locator("#about")).to_contain_text("materials.plate: '<b>' is not in the catalogue")


def test_the_sweep_prints_within_the_paper_and_nothing_covers_its_charts(browser, sweep):
    with opened(browser, sweep[0]) as page:
        page.locator("#rows tr").first.click()
        expect(page.locator("img.paper[src]")).to_have_count(3, timeout=120_000)
        page.emulate_media(media="print")
        page.set_viewport_size({"width": 688, "height": 1000})  # A4, less its margins
        assert page.evaluate("document.documentElement.scrollWidth") <= 688
        charts = [each.bounding_box() for each in page.locator("img.paper").all()]
        assert all(box["width"] > 300 and box["height"] > 200 for box in charts)
        assert page.locator("#chosen").bounding_box()["y"] > max(box["y"] + box["height"] for box in charts)


def test_the_view_opens_with_the_guards_off(browser, tmp_path):
    rigforge.build(rigforge.size(rigforge.load("shoe-brake")), tmp_path)
    with opened(browser, tmp_path / "report.html") as page:
        expect(page.locator("#about")).to_contain_text("Drag to turn it", timeout=120_000)
        hidden = "data.filter((_, index) => !view.data[index].visible).map(part => part.role)"
        assert set(page.evaluate(hidden)) == {"guard"}
        page.uncheck("#bare")
        assert page.evaluate(hidden) == []
