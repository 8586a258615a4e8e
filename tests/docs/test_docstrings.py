"""Every function of the Python package has an example in its docstring, and the example is true."""

import doctest
import inspect

import berge
import pytest

FUNCTIONS = [name for name in berge.__all__ if inspect.isfunction(getattr(berge, name))]


@pytest.mark.parametrize("name", FUNCTIONS)
def test_the_example(name):
    text = getattr(berge, name).__doc__
    example = doctest.DocTestParser().get_doctest(text, {"berge": berge}, name, None, 0)
    outcome = doctest.DocTestRunner(verbose=False).run(example)
    assert outcome.attempted > 0 and outcome.failed == 0


@pytest.mark.parametrize("name", FUNCTIONS)
def test_each_parameter_is_explained(name):
    function = getattr(berge, name)
    for parameter in inspect.signature(function).parameters:
        assert f" {parameter}: " in function.__doc__ or f"`{parameter}`" in function.__doc__
