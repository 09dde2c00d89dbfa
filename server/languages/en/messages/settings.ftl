## Mistakes in unimarc.toml or in an editor's settings. The names and values of settings stay as they are.
## $name is a setting in quotes, $value is what was written, and $cause is a whole clause.

settings-in-file = { $file }: { $cause }
settings-in-editor = editor settings: { $cause }
settings-ignored = { $cause }; this setting is ignored
# $cause comes from the TOML reader, in English.
settings-not-toml = { $cause }; the default settings are used
settings-overlay-not-used = { $file }: { $cause }; this overlay is not used
settings-unknown = { $name } is not a setting (there are profile, language, schemas, max-diagnostics, semantic-tokens, keep-originals, log-level, [links] complete, files, [inlay-hints] subfield-names, coded-values and full, [agency] country, name, language and rules, [[checks]] and [rules])
settings-unknown-rule = { $name } is not a rule
settings-misspelt-rule = { $name } is not a rule (did you mean { $guess }?)
# $choices is like: "auto", "ifla" or "bnf"
settings-expected-choice = { $name } must be { $choices }, not { $value }
settings-expected-switch = { $name } must be true or false, not { $value }
settings-expected-files = { $name } must be a list of file names, not { $value }
settings-expected-number = { $name } must be a whole number, not { $value }
settings-expected-text = { $name } must be text in quotes, not { $value }
settings-expected-code =
    { $count ->
        [one] { $name } must be a code of { $count } letter, such as { $example }, not { $value }
       *[other] { $name } must be a code of { $count } letters, such as { $example }, not { $value }
    }

## When a decision ("Accept as our practice", "Turn off") cannot be written to a file.
## The messages after the first are its $cause.

settings-file-left = { $file } is left as it is: { $cause }
settings-unsaved = it has unsaved changes; save it first
settings-would-replace = this would replace something that it says
settings-cannot-state = an overlay cannot state this
settings-rules-not-table = "rules" is not a table
settings-schemas-not-list = "schemas" is not a list
settings-at-line = line { $line }: { $cause }

## Under [[checks]]. $name is in quotes.

settings-checks-not-list = each rule of your own starts with a line [[checks]], in double brackets; these are ignored
settings-check-ignored = { $cause }; this rule is ignored
settings-check-unknown-key = { $name } is not part of a rule (it has name, when, message and severity)
settings-check-lacks = a rule under [[checks]] needs { $name }
settings-check-bad-name = { $name } cannot name a rule; use only letters, digits, - and _
settings-check-name-taken = another rule has the name { $name }
settings-check-across-records = a rule of your own cannot ask for a finding that depends on other records
settings-check-description = { $message } (A rule of your own, in unimarc.toml. Its test is: { $test })
