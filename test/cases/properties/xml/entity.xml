<!DOCTYPE catalog PUBLIC "-//Sample//DTD Catalog//EN" "missing.dtd">
<catalog a="&word;">a &word; &part;</catalog>
