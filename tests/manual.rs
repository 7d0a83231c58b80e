//! The manual's tables against the datasheets, where a wrong cell could harm a board.

const README: &str = include_str!("../README.md");
const CHIPS: &str = include_str!("../docs/chips.md");

/// The part numbers in a text, as `SN3112-09` whether it names the part or its type.
fn parts(text: &str) -> Vec<String> {
    let words = text.split(|c: char| !(c.is_ascii_alphanumeric() || "-_".contains(c)));
    let is_part = |word: &&str| word.starts_with(char::is_alphabetic) && word.contains('3');
    Vec::from_iter(
        words
            .filter(is_part)
            .map(|word| word.to_uppercase().replace('_', "-")),
    )
}

fn section<'a>(page: &'a str, heading: &str) -> &'a str {
    let found = page.split("\n## ").find(|text| text.starts_with(heading));
    found.unwrap()
}

/// The cells of each table row that begins with a part.
fn rows(section: &str) -> impl Iterator<Item = Vec<&str>> {
    let lines = section.lines().filter_map(|line| line.strip_prefix('|'));
    let rows = lines.map(|line| Vec::from_iter(line.split('|').map(str::trim)));
    rows.filter(|cells| !parts(cells[0]).is_empty())
}

fn cell(section: &'static str, part: &str, column: usize) -> Option<&'static str> {
    let row = rows(section).find(|cells| parts(cells[0]).iter().any(|name| name == part));
    row.map(|cells| cells[column])
}

fn supported_parts() -> Vec<String> {
    let supported =
        Vec::from_iter(rows(section(README, "Chips")).flat_map(|cells| parts(cells[0])));
    assert_eq!(supported.len(), 16);
    supported
}

#[test]
fn every_part_has_its_limit_at_out_or_is_named_as_unrated() {
    let limits = section(CHIPS, "Limits");
    let unrated = limits.split("\n\n").find(|text| text.contains("strictest"));
    for part in supported_parts() {
        let expected = match part.as_str() {
            "SN3236" | "SN3218A" | "SN3218" | "SN3112-09" => Some("5.0 V"),
            "HTR3236" | "AIP33236" | "IS31FL3218" | "IS31FL3235A" | "IS31FL3236A" => {
                Some("VCC + 0.3 V")
            }
            _ => None,
        };
        assert_eq!(cell(limits, &part, 1), expected, "{part}");
        assert_eq!(
            parts(unrated.unwrap()).contains(&part),
            expected.is_none(),
            "{part}"
        );
    }
}

#[test]
fn both_tables_name_the_parts_with_a_current_formula() {
    let unconfirmed = ["IS31FL3235", "SN3112-12", "HTR3218", "HTR3212"];
    for part in supported_parts() {
        let ticked = cell(section(README, "Chips"), &part, 5)
            .unwrap()
            .contains('✓');
        assert_eq!(ticked, !unconfirmed.contains(&part.as_str()), "{part}");
        let formula =
            cell(section(CHIPS, "Current"), &part, 1).filter(|text| text.contains("R_EXT"));
        assert_eq!(formula.is_some(), ticked && part != "BCT3236", "{part}");
    }
}
