<project>
  <target name="key">
    <mkdir dir="work"/>
    <genkey alias="me" storepass="secret one" keypass="secret two" keystore="work/keys" storetype="JKS" keyalg="EC"
            sigalg="SHA256withECDSA" keysize="256" validity="900" saname="dns:example.org" verbose="true">
      <dname><param name="CN" value="Shop, Inc."/><param name="O" value="Example"/></dname>
    </genkey>
    <jar destfile="work/a.jar" basedir="in"/>
  </target>
  <target name="sign">
    <signjar jar="work/a.jar" signedjar="work/b.jar" alias="me" storepass="secret one" keypass="secret two" keystore="work/keys"/>
    <signjar jar="work/b.jar" lazy="true" alias="me" storepass="not asked for"/>
  </target>
  <target name="verify"><verifyjar jar="work/b.jar" alias="me" storepass="secret one" keystore="work/keys"/></target>
  <target name="unsigned"><verifyjar jar="work/a.jar"/></target>
  <target name="wrong-password"><signjar jar="work/a.jar" alias="me" storepass="wrong" keystore="work/keys"/></target>
  <target name="clean"><delete dir="work"/></target>
</project>
