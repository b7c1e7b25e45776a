from decimal import Decimal

import pytest

from dmcdesk.records import Settings, SettingsError, SettingsFile, settings


@pytest.fixture
def file(tmp_path):
    return SettingsFile(tmp_path / "settings.json")


def test_changes_are_kept_and_may_be_given_as_text(file):
    file.update(second_reviewer="yes", drift_limit_percent="0,5")
    file.update(name="Prüfer")
    assert file.load() == Settings(second_reviewer=True, drift_limit_percent=Decimal("0.5"), name="Prüfer")


def test_accounts_share_the_clinics_rules_but_not_their_names(file, monkeypatch):
    file.update(name="physicist", second_reviewer=True)
    monkeypatch.setattr(settings, "system_account", lambda: "other@computer")
    assert file.load() == Settings(second_reviewer=True)


@pytest.mark.parametrize(
    "change", [{"valid_years": "1.5"}, {"valid_years": "nan"}, {"theme": "red"}, {"x": 1}]
)
def test_a_bad_value_is_refused_by_name(file, change):
    with pytest.raises(SettingsError, match=next(iter(change))):
        file.update(**change)
    assert not file.path.exists()


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ('{"version": 1, "clinic": {', "left untouched"),
        ("[]", "left untouched"),
        ('{"version": 1, "clinic": {"second_reviewer": "maybe"}, "accounts": {}}', "true or false"),
        ('{"version": 2}', "newer version"),
    ],
)
def test_an_unusable_file_is_reported_and_left_alone(file, content, cause):
    file.path.write_text(content)
    for action in (file.load, lambda: file.update(name="x")):
        with pytest.raises(SettingsError, match=cause):
            action()
    assert file.path.read_text() == content


def test_a_file_saved_by_notepad_reads_alike(file):
    saved = file.update(clinic="Klinik Süd")
    file.path.write_text(file.path.read_text(), encoding="utf-16")
    assert file.load() == saved


@pytest.fixture
def on(file, monkeypatch):
    """`on("b", Bench="COM7")` saves these instruments on computer b. It returns their ports there."""

    def on(computer, **ports):
        monkeypatch.setattr(settings, "system_account", lambda: f"user@{computer}")
        if ports:
            file.update(instruments=[{"name": name, "port": port} for name, port in ports.items()])
        return {each["name"]: each["port"] for each in file.load().instruments}

    return on


def test_an_instrument_is_the_clinics_but_its_serial_port_is_each_computers(on):
    on("a", Bench="COM3")
    assert on("b") == {"Bench": "COM3"}
    assert on("b", Bench="COM7") == {"Bench": "COM7"}
    assert on("a") == {"Bench": "COM3"}
    on("a", Bench="COM3", Vault="COM4")
    assert on("b") == {"Bench": "COM7", "Vault": "COM4"}
    on("b", Table="COM7", Vault="COM4")
    assert on("a") == {"Table": "COM3", "Vault": "COM4"}


def test_a_network_address_is_the_same_on_every_computer(on):
    on("a", Bench="COM3")
    on("b", Bench="COM7")
    on("b", Bench="socket://127.0.0.1:4001")
    assert on("a") == {"Bench": "socket://127.0.0.1:4001"}


def test_a_removed_instrument_leaves_no_port_for_a_later_one(on):
    on("a", Bench="COM3", Vault="COM4")
    on("b", Bench="COM7", Vault="COM4")
    on("b", Vault="COM4")
    on("b", Bench="COM9", Vault="COM4")
    assert on("a")["Bench"] == "COM9"
