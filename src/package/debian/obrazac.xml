<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="text/x-survey-instrument">
    <comment>Survey instrument's file</comment>
    <comment xml:lang="sr">Датотека геодетског инструмента</comment>
    <comment xml:lang="sr@latin">Datoteka geodetskog instrumenta</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.gsi"/>
    <glob pattern="*.sdr"/>
    <glob pattern="*.m5"/>
    <glob pattern="*.gt7"/>
    <glob pattern="*.rw5"/>
    <glob pattern="*.210"/>
    <!-- Pictures have these two as well. Where two types claim a name, the content decides. -->
    <glob pattern="*.jxl"/>
    <glob pattern="*.raw"/>
    <magic priority="60">
      <match type="string" offset="0" value="For M5|"/>
      <match type="string" offset="0:4" value="00NMSDR"/>
      <match type="string" offset="0:600" value="CO,Angle Units"/>
      <match type="string" offset="0:200" value="UNITS   M,"/>
      <match type="string" offset="0:200" value="&lt;JOBFile"/>
    </magic>
  </mime-type>
</mime-info>
