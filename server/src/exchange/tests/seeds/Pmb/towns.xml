<?xml version="1.0" encoding="utf-8" ?>
<unimarc>
  <notice>
    <rs>c</rs>
    <dt>x</dt>
    <bl>*</bl>
    <hl>*</hl>
    <el>3</el>
    <ru>*</ru>
    <f c="001">12</f>
    <f c="100" ind="  ">
      <s c="a">20240105afrey50      ba0</s>
    </f>
    <f c="215" ind="  ">
      <s c="a">Quimper</s>
      <s c="x">Arts &amp; métiers</s>
    </f>
    <f c="801" ind=" 0">
      <s c="a">FR</s>
    </f>
  </notice>
  <notice><f c="001">13</f><f c="215"><s c="a">Morlaix</s><s c="x"/></f></notice>
</unimarc>
