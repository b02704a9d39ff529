//! The lab page against the constraints that the flow reads.

use std::fs;

fn read(path: &str) -> String {
    fs::read_to_string(format!("{}/../{path}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

#[test]
fn the_lab_page_names_the_pins_that_are_built() {
    let page = read("docs/lab.md");
    let table = page
        .lines()
        .skip_while(|line| !line.starts_with("| signal |"))
        .skip(2);
    let rows: Vec<&str> = table.take_while(|line| line.starts_with('|')).collect();
    assert!(rows.len() > 5);
    for (column, board) in [(3, "cu"), (4, "cu-v2")] {
        let constraints = read(&format!("constraints/{board}.toml"));
        for row in &rows {
            let cells: Vec<&str> = row.split('|').map(str::trim).collect();
            for (signal, pin) in cells[1].split(", ").zip(cells[column].split(", ")) {
                let name = format!("{} =", signal.trim_matches('`'));
                let line = constraints.lines().find(|line| line.starts_with(&name));
                // The comment starts with the header pin, and for a pair ends with the other one.
                let mut words = line.unwrap().split_once("# ").unwrap().1.split([';', ' ']);
                let built = if cells[2].contains('−') {
                    words.next_back()
                } else {
                    words.next()
                };
                assert_eq!(built, Some(pin), "{signal} on {board}");
            }
        }
    }
}
