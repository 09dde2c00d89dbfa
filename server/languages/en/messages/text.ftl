### Findings about damaged text. They start in lower case, and have no full stop.
### $place: "200 $a" or "field 001". $written and $word are text from the record, already in quotation marks.

text-lost-character = { $place } has lost a character; the file was read in the wrong character set

text-unclosed-mark = the non-sorting mark {"{"}NSB{"}"} in { $place } has no {"{"}NSE{"}"} after it; add one or remove the mark

text-unopened-mark = the non-sorting mark {"{"}NSE{"}"} in { $place } has no {"{"}NSB{"}"} before it; add one or remove the mark

# $foreign is the script of $letter, and $script that of the rest of $word. Keep the keys in brackets.
text-mixed-scripts = { $word } in { $place } has the { $foreign ->
        [Cyrillic] Cyrillic
        [Greek] Greek
       *[Latin] Latin
    } letter { $letter } among { $script ->
        [Cyrillic] Cyrillic
        [Greek] Greek
       *[Latin] Latin
    } ones, so searches miss it; type it in { $script ->
        [Cyrillic] Cyrillic
        [Greek] Greek
       *[Latin] Latin
    }

text-doubled-dollar = $$ in { $place } is read as a dollar sign; write ${ $code } if a subfield starts here

# $page: a character set, such as Windows-1251
text-misdecoded = { $written } in { $place } is UTF-8 that was read as { $page }; it should be { $original }

text-misdecoded-and-lost = { $written } in { $place } is UTF-8 that was read as { $page }; some letters are lost, so type it again

# $character: one of the text-character messages below, of any gender; $number: U+00AD
text-invisible = { $place } holds { $character } ({ $number }), which does not show; remove it

text-several-invisible = { $place } holds { $character } ({ $number }) and more characters that do not show; remove them

text-character-break = a tab or line break

text-character-control = a control character

text-character-soft-hyphen = a soft hyphen

text-character-space = a space of no width

text-character-joiner = a joiner

text-character-direction = a direction mark

text-character-byte-order = a byte-order mark
# This and the next six say in what two texts differ, though they look the same. Each follows a colon or stands in brackets.
text-differs-in-form = the Unicode form: composed and decomposed letters
text-differs-in-direction-mark = a direction mark ({ $number }), which does not show
text-differs-in-unseen = a character of no width ({ $number }), which does not show
text-differs-in-spaces = the number of spaces
text-differs-in-sign = two characters for one sign, { $first } and { $second }
text-differs-in-script = letters of two alphabets, { $first } and { $second }
text-differs-in-shape = the character { $sign }, which only changes how letters are drawn
text-padded = { $place } has spaces before and after its text; remove them
text-character-reference = { $written } in { $place } is a web page's code for { $meant }; write the character itself
text-look-alike-delimiter = { $sign } in { $place } only looks like a delimiter; write ${ $code } if a subfield starts here
# $page: a character set, such as Windows-1250
text-control-for-letter = { $place } holds a control character ({ $number }), which does not show; in { $page } the text here is { $meant }
