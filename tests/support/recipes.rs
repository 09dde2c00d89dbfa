//! The recipes of docs/finding-and-changing.md that change records.

pub struct Recipe {
    pub number: usize,
    pub steps: String,
    pub before: String,
    pub after: String,
}

pub fn recipes() -> Vec<Recipe> {
    let page = include_str!("../../docs/finding-and-changing.md").replace('\r', "");
    let read = |section: &str| {
        let block = |kind: &str| section.split_once(&format!("```{kind}\n"))?.1.split("```").next();
        let diff = block("diff")?;
        let without = |sign: char| {
            let lines = diff.lines().filter(|line| !line.starts_with(sign));
            lines.map(|line| format!("{}\n", &line[1..])).collect()
        };
        let number = section.split_once('.')?.0.parse().ok()?;
        Some(Recipe {
            number,
            steps: block("text")?.into(),
            before: without('+'),
            after: without('-'),
        })
    };
    let recipes: Vec<_> = page.split("\n### ").filter_map(read).collect();
    assert!(recipes.iter().map(|recipe| recipe.number).eq(1..=18));
    recipes
}
