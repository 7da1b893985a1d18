import json
import pickle

import pytest

import ulam


def test_cp_sat_proves_the_maps_and_a_report_is_written(examples, tmp_path):
    result = ulam.median(examples / "maps", method="cycles", report=tmp_path / "maps.html")

    assert result.status == "optimal" and list(result.groups) == ["1", "2"]
    assert result.cost == sum(group.cost for group in result.groups.values()) > 0
    assert result.groups["2"].order[0] in (tmp_path / "maps.html").read_text("utf-8")
    with pytest.raises(ulam.InputError, match=r"2 groups. Take one, as in .groups\['1'\]"):
        result.centers


@pytest.mark.parametrize("function", [ulam.median, ulam.read, ulam.distances])
def test_a_question_lists_its_readings_as_keyword_arguments(function, tmp_path):
    path = tmp_path / "numbers.txt"
    path.write_text("5 1 4 3 2\n3 1 2 4 5\n")
    with pytest.raises(ulam.QuestionError, match="cells='places'") as asked:
        function(path)

    readings = pickle.loads(pickle.dumps(asked.value)).readings
    assert len(readings) > 1
    for reading in readings:
        assert ulam.read(path, **reading.options).rankings[0] == [item for (item,) in reading.first]


@pytest.mark.parametrize("name", ["-", "true", "--json", "@list", "a b; touch x.txt", "$(é)\n.txt"])
def test_any_file_name_will_do(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / name).write_text("Tea > Milk\nTea > Milk\n")

    assert ulam.median(name).order == ["Tea", "Milk"]
    assert [path.name for path in tmp_path.iterdir()] == [name]


def test_reading_options_are_keywords(tmp_path):
    path = tmp_path / "heats.csv"
    path.write_text("Year,Judge,Skater,--json\n1,A,Kim,2\n1,A,Lee,1\n2,A,Kim,1\n2,A,Lee,2\n3,A,Lee,2\n")
    profile = ulam.read(path, ranking=["Year", "Judge"], item="Skater", scores="--json", where=["Year>1", "Year<3"])

    assert profile.rankings == [["Lee", "Kim"]]


def test_several_files_take_weights(tmp_path):
    paths = [tmp_path / "a.txt", tmp_path / "b.txt"]
    paths[0].write_text("Tea\nMilk\n")
    paths[1].write_text("Milk\nTea\n")

    assert ulam.read(paths, file_weights=[0.5, 2]).weights == [0.5, 2]
    with pytest.raises(ulam.InputError, match="Give `file_weights`"):
        ulam.read(paths, weights=[0.5, 2])


@pytest.mark.filterwarnings("ignore::ulam.UlamWarning")
@pytest.mark.parametrize("name", ["judges.csv", "survey.soc", "maps"])
def test_a_profile_has_the_answer_of_its_file(examples, name):
    answers = [ulam.consensus(each, effort=0.1).to_frame() for each in (examples / name, ulam.read(examples / name))]

    assert answers[0].equals(answers[1])


def test_a_profile_keeps_what_its_kind_of_file_says_of_left_out_items(tmp_path):
    path = tmp_path / "ballots.csv"
    path.write_text("Count,1st choice,2nd choice\n1,Tea,Milk\n2,Milk,\n")

    assert ulam.consensus(ulam.read(path)).order == ulam.consensus(path).order == ["Milk", "Tea"]
    assert ulam.consensus(ulam.read(path, missing="ignore")).order == ["Tea", "Milk"]


def test_the_tools_other_outputs_are_keywords(examples, tmp_path):
    result = ulam.median(examples / "judges.csv", output=tmp_path / "result.json", certificate=tmp_path / "proof")

    assert json.loads((tmp_path / "result.json").read_text()) == result.details
    assert (tmp_path / "proof").stat().st_size > 0


def test_a_missing_file_is_pythons_error():
    with pytest.raises(FileNotFoundError, match="a text is a path"):
        ulam.median(["Tea", "Milk"])
