"""package.rs runs these tests, on the package that cargo has just built."""

import pytest

import onebit


@pytest.fixture(autouse=True)
def empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture(scope="session")
def loop():
    return onebit.design(order=5, rate=2_822_400)
