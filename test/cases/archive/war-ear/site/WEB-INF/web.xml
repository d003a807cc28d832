<web-app id="site"/>
