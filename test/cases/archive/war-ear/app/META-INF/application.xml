<application id="app"/>
