<searchRetrieveResponse><records><record><recordData>&#60;?xml version="1.0"?&#62;&#10;
&#x3C;m:collection xmlns:m="m">&#60;m:record>&#60;m:controlfield tag="001">A&amp;amp;B&#60;/m:controlfield>&#60;/m:record>
&lt;record&gt;&lt;controlfield tag="001"&gt;C&lt;/controlfield&gt;&lt;/record&gt;&lt;/m:collection&gt;</recordData></record>
<record><recordData><collection><record><controlfield tag="001">D</controlfield></record></collection></recordData></record>
</records></searchRetrieveResponse>
