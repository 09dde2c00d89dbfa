### The titles of fixes, in an editor's menu. $code: a subfield code. Mnemonics in braces stay as they are.

# $new: a tag, a code or a value
fixes-change = Change to { $new }

fixes-remove-duplicate = Remove the duplicate

# $element: field 801 (Originating source)
fixes-add-field = Add { $element }

fixes-remove-empty-subfield = Remove the empty subfield

fixes-add-subfield = Add ${ $code }

# Change to fre: French
fixes-change-to-code = Change to { $new }: { $meaning }

fixes-swap-indicators = Swap the indicators to { $new }

fixes-move-to-front = Move ${ $code } to the front

fixes-remove-subfield = Remove ${ $code }

fixes-change-subfield = Change to ${ $code }

fixes-put-in-subfield = Put the text in ${ $code }

fixes-add-space = Add the space

# Of a mnemonic in braces that is not known.
fixes-keep-as-text = Keep it as text

fixes-make-comment = Make the line a comment

fixes-unescape = Write $ for \$

fixes-escape-as-dollar = Write {"{"}dollar{"}"} for \$

fixes-keep-backslash = Keep the backslash as text

fixes-add-indicators = Add the indicators

fixes-add-delimiter = Add the lost $

fixes-declare-utf8 = Declare UTF-8

fixes-add-delimiter-before = Add the lost $ before { $code }

fixes-real-blanks = Use real blanks

# One of the $changes below: "n at 5" puts the code n at position 5.
fixes-label-change = { $code } at { $position }

fixes-fill-label = Fill in the label: { $changes }

fixes-remove-mark = Remove the mark

fixes-write-in-script = Write { $word } in { $script ->
        [Cyrillic] Cyrillic
        [Greek] Greek
       *[Latin] Latin
    } letters

fixes-restore-letter = Restore { $letter }, which was read in the wrong character set

fixes-start-subfield = Start ${ $code } here

fixes-dollar-sign = Write {"{"}dollar{"}"} for a dollar sign

fixes-clear-invisible = Clear the value of invisible characters

# Of an invisible character.
fixes-remove-invisible = Remove it

fixes-windows-character = Change to { $meant }, as in Windows-1252

fixes-change-to-space = Change to a space

fixes-change-to-hyphen = Change to a hyphen
fixes-keep-control-field = Keep it as a local field without subfields
fixes-remove-indentation = Remove the spaces and line breaks round the value
fixes-non-sorting-marks = Change # and the tab to non-sorting marks
fixes-write-characters = Write the characters themselves
fixes-narrow-signs = Write them in ordinary characters
