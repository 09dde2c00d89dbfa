## The headings and fixed lines of command-line help

usage-heading = Usage:
usage-commands = Commands:
usage-arguments = Arguments:
usage-options = Options:
usage-possible-values-heading = Possible values:
# These two stand in brackets before the values: [default: pretty]
usage-default = default:
usage-possible-values = possible values:
usage-print-help = Print help
usage-print-help-short = Print help (see more with '--help')
usage-print-help-long = Print help (see a summary with '-h')
usage-print-version = Print version
usage-help-command = Print this message or the help of the given subcommand(s)
usage-help-argument = Print help for the subcommand(s)

## Mistakes on the command line. An $argument is like --to <FORMAT>, and $arguments is a list of them.

usage-unexpected-argument = unexpected argument '{ $argument }' found
usage-unknown-command = unrecognized subcommand '{ $command }'
usage-missing-arguments =
    { $count ->
        [one] this required argument was not provided: { $arguments }
       *[other] these required arguments were not provided: { $arguments }
    }
usage-missing-value = a value is required for '{ $argument }' but none was supplied
usage-invalid-value = invalid value '{ $value }' for '{ $argument }'
# $cause is a whole clause.
usage-refused-value = invalid value '{ $value }' for '{ $argument }': { $cause }
usage-unexpected-value = unexpected value '{ $value }' for '{ $argument }' found; no more were expected
usage-repeated-argument = the argument '{ $argument }' cannot be used multiple times
usage-conflict = '{ $argument }' cannot be used with { $arguments }
usage-invalid-utf8 = invalid UTF-8 was detected in one or more arguments
usage-not-understood = the arguments are not understood
usage-at-least-one = it must be a whole number, 1 or more
# $names is a list such as 'check' or 'schema'.
usage-tip-similar = tip: did you mean { $names }?
usage-tip-as-value = tip: to pass '{ $argument }' as a value, use '-- { $argument }'
usage-try-help = For more information, try '--help'.
usage-expected-tag = it must be a tag, such as 005, or LDR
