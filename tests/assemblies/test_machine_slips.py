"""A slip in writing a machine must not end in a PASS. Each test spoils the machine on the architecture page."""

from functools import cached_property

import pytest
from folders import ROOT

from rigforge.specs import kinds

PAGE = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")
SCRIPT = PAGE.partition("```python\n")[2].partition("```")[0]
SCREWS = "        return self.screws.checks("
PLACE = "        self.eye.place(layout, base.port(Port(Placement((0, 0, BASE)))))\n"
SPARE = 'PadEye("spare", steel=self.materials["steel"], force=1e6)'


def run(monkeypatch, old, new):
    monkeypatch.setattr(kinds, "_registered", {})
    assert SCRIPT.count(old) == 1
    names = {"__name__": "__main__", "cached_property": cached_property}
    exec(SCRIPT.replace(old, new), names)
    return names["design"]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (SCREWS, f'        yield self.subject(PULLED).fit("room", "room", 1, 2)\n{SCREWS}', "yield from"),
        (SCREWS, SCREWS.replace("return", "yield"), "PadEye.screw_checks"),
        (SCREWS, SCREWS.replace("return ", ""), "PadEye.screw_checks"),
        ("    @checks\n    def bar_checks", "    def bar_checks", "mark that method @checks"),
        (", walk(self.screw, self.screw_checks)", ",", "no walk chooses eye.screw"),
        ("        self.eye = ", f"        {SPARE}\n        self.eye = ", "spare would never run"),
        (PLACE, f"        {SPARE}\n{PLACE}", "must be made in `wire`"),
        ("        return Load(", "        yield Load(", "return a list"),
        (
            "    @derived\n    def pull",
            '    @__import__("functools").cached_property\n    def pull',
            "mark it @derived",
        ),
        ("class Anchor(", "class Kind(PadEye):\n    def bar_checks(self): ...\nclass Anchor(", "replaces some checks"),
        (PLACE, "", "places no such part"),
        ('{PULLED: "A pull straight up."}', "{}", "pulled"),
        ("grip(self.foot)", "(5.0,)", "checked for a grip"),
        ("(300, 200), thickness=BASE", "(300, 200), thickness=5", "not so thick"),
        ('Plate(material=self.materials["steel"]', 'Plate(material=self.catalog.material("S355")', "not made of"),
    ],
)
def test_a_slip_is_refused_with_its_cause(monkeypatch, old, new, message):
    with pytest.raises((TypeError, ValueError, LookupError), match=message):
        run(monkeypatch, old, new)


def test_a_component_in_a_list_is_sized_and_checked(monkeypatch):
    design = run(monkeypatch, "        self.eye = ", f"        self.spares = [{SPARE}]\n        self.eye = ")
    assert {check.part for check in design.failures} == {"spare"}
