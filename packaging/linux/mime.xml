<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-dam-workbench-recording">
    <comment>DAM Workbench recording</comment>
    <comment xml:lang="zh_CN">DAM Workbench 记录</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <glob pattern="*.damrec"/>
  </mime-type>
</mime-info>
