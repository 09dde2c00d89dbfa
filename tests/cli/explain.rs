use crate::support::Folder;

#[test]
fn a_tag_a_subfield_and_a_rule_are_explained() {
    for (topic, part) in [
        ("415", "Start Period of Use"),
        ("415$l", "Era"),
        ("ldr", "Record Status"),
        ("dateOrder", "    415 ##$aYuryev"),
    ] {
        let text = String::from_utf8(Folder::with(&[]).run(&format!("explain {topic}")).success())
            .unwrap();
        assert!(text.contains(part) && !text.contains("```"), "{text}");
    }
}

#[test]
fn an_unknown_topic_gets_advice() {
    for (topic, advice) in [
        ("415$q", "$a, $b"),
        ("357", "not defined"),
        ("dateOrdre", "did you mean dateOrder"),
        ("é", "not a tag"),
    ] {
        let refused = Folder::with(&[]).run(&format!("explain {topic}"));
        assert!(refused.status == 2 && refused.stderr.contains(advice), "{}", refused.stderr);
    }
}

#[test]
fn help_has_an_example_for_each_command() {
    let folder = Folder::with(&[]);
    let help = folder.run("--help");
    let commands = help
        .text()
        .lines()
        .skip_while(|line| *line != "Commands:")
        .skip(1)
        .map_while(|line| line.split_whitespace().next());
    let commands: Vec<_> = commands.filter(|command| *command != "help").collect();
    assert_eq!(
        commands,
        [
            "check",
            "convert",
            "fmt",
            "select",
            "stats",
            "edit",
            "duplicates",
            "merge",
            "diff",
            "changes",
            "explain",
            "schema",
            "profile",
            "completions"
        ]
    );
    for command in commands {
        assert!(
            folder
                .run(&format!("{command} --help"))
                .text()
                .contains(&format!("\n  unimarc-lsp {command} ")),
            "{command}"
        );
    }
    assert!(folder.run("--version").text().contains(env!("CARGO_PKG_VERSION")));
    assert!(folder.run("completions bash").text().contains("--deny-warnings"));
}
