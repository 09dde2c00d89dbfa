<?xml version = "1.0" encoding = "UTF-8"?>
<present>
<record><record_header><set_entry>000000001</set_entry></record_header><doc_number>000000071</doc_number>
<metadata><oai_marc>
<fixfield id="FMT">AU</fixfield>
<fixfield id="LDR">^^^^^nx^^c22^^^^^^^^450^</fixfield>
<fixfield id="001">ge-71</fixfield>
<varfield id="100" i1=" " i2=" "><subfield label="a">20240105aczey50^^^^^^ba0</subfield></varfield>
<varfield id="215" i1=" " i2=" "><subfield label="a">Brno</subfield><subfield label="x">x^2</subfield></varfield>
</oai_marc></metadata></record>
<record><metadata><oai_marc>
<fixfield id="LDR">-----nx--c22--------450-</fixfield>
<fixfield id="001">ge-72</fixfield>
<varfield id="100" i1=" " i2=" "><subfield label="a">20240105aczey50------ba0</subfield></varfield>
<varfield id="415" i1=" " i2=" "><subfield label="a">Frýdek-Místek</subfield><subfield label="m">-0044^^^^^</subfield></varfield>
</oai_marc></metadata></record>
<session-id>S</session-id>
</present>
