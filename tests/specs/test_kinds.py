"""What must hold for the spec of every kind that ships."""

import re
import tomllib
from dataclasses import replace

import pytest
from folders import SAMPLES

import rigforge
from rigforge.assemblies.core.inputs import Quantity, inputs_of
from rigforge.specs import to_toml
from rigforge.specs.kinds import MODULES, kind_named
from rigforge.specs.quantities import read_quantity
from rigforge.specs.tables import declared_tables, pinned_length

each_kind = pytest.mark.parametrize("name", MODULES)


def test_kinds_lists_each_by_the_name_that_loads_it():
    assert list(rigforge.kinds()) == list(MODULES)


@each_kind
def test_the_template_loads_as_the_example(name):
    from_template = rigforge.load(tomllib.loads(rigforge.template(name)))
    assert replace(from_template, typed={}) == replace(rigforge.load(name), typed={})


@each_kind
def test_the_example_is_saved_without_loss(name):
    spec = rigforge.load(name)
    assert rigforge.load(tomllib.loads(to_toml(spec))) == spec


@each_kind
def test_both_ends_of_every_range_can_be_typed(name):
    kind = kind_named(name)
    inputs = [reads for table in declared_tables(kind).values() for reads in inputs_of(table).values()]
    inputs += [pinned_length(size) for size in kind.sizes if not size.lookup]
    for reads in inputs:
        if isinstance(reads, Quantity):
            assert read_quantity(reads.low, reads) < read_quantity(reads.high, reads), reads.help


@each_kind
def test_every_printed_size_can_be_typed_into_the_template(name):
    values = {sized.key: sized.value for sized in rigforge.size(rigforge.load(name)).sizing}
    text = re.sub(r'(?m)^# (\S+) = ""(?= +#)', lambda line: f'{line[1]} = "{values[line[1]]}"', rigforge.template(name))
    spec = rigforge.load(tomllib.loads(text))
    assert {size.key: size.show(spec.pins[size.key]) for size in spec.kind.sizes_for(spec.duty)} == values


def test_a_spec_saved_in_format_1_still_loads():
    spec = rigforge.load(SAMPLES / "spec-format-1.toml")
    assert (spec.name, spec.safety.static, spec.shop.projection) == ("Club dynamometer", 2.5, "third")
    assert (spec.duty.power, spec.duty.track_max, spec.pins["roller.wall"]) == (90e6, 1900, 11)


@pytest.mark.parametrize("kind", ["prony-brake", "shoe-brake", "thrust-stand", "clutch-brake-bench"])
def test_a_machine_saved_with_every_pin_still_loads_whole(kind):
    path = SAMPLES / f"{kind}-format-1.toml"
    saved, spec = tomllib.loads(path.read_text(encoding="utf-8")), rigforge.load(path)
    assert all(saved[table].items() <= spec.typed[table].items() for table in ("duty", "safety", "materials"))
    assert len(spec.pins) > 10
