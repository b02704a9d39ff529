//! Runs the Python tests beside this file. `PYTEST_ADDOPTS='-k NAME'` chooses among them.

mod common;

fn pytest(marks: &str) {
    let (mut python, _site) = common::python();
    let tests = concat!(env!("CARGO_MANIFEST_DIR"), "/tests");
    let status = python
        .args(["-m", "pytest", "-q", "-m", marks, tests])
        .status();
    assert!(status.unwrap().success());
}

#[test]
fn the_python_tests_pass() {
    pytest("not long");
}

#[test]
#[ignore = "long: make test-long"]
fn long_the_frameworks_and_the_installation_work() {
    pytest("long");
}
