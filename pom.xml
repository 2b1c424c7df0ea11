<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd"
         child.project.url.inherit.append.path="false">
  <modelVersion>4.0.0</modelVersion>

  <groupId>io.github.sunramp</groupId>
  <artifactId>sunramp-parent</artifactId>
  <version>0.2.0</version>
  <packaging>pom</packaging>

  <name>Sunramp</name>
  <description>Measures and simulates the short-term variability of solar power.</description>
  <url>${sunramp.url}</url>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0.txt</url>
    </license>
  </licenses>

  <developers>
    <developer>
      <name>${sunramp.developer.name}</name>
      <email>${sunramp.developer.email}</email>
    </developer>
  </developers>

  <scm child.scm.connection.inherit.append.path="false"
       child.scm.developerConnection.inherit.append.path="false"
       child.scm.url.inherit.append.path="false">
    <url>${sunramp.url}</url>
    <connection>scm:git:${sunramp.git.url}</connection>
    <developerConnection>scm:git:${sunramp.git.url}</developerConnection>
  </scm>

  <modules>
    <module>core</module>
    <module>io</module>
    <module>examples</module>
  </modules>

  <properties>
    <!-- A maintainer fills in these four before the first upload; see docs/releasing.md. -->
    <sunramp.url></sunramp.url>
    <sunramp.git.url></sunramp.git.url>
    <sunramp.developer.name></sunramp.developer.name>
    <sunramp.developer.email></sunramp.developer.email>

    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-12-23T00:00:00Z</project.build.outputTimestamp>
    <slf4j.version>2.0.17</slf4j.version>
    <sunramp.root>${maven.multiModuleProjectDirectory}</sunramp.root>
    <!-- Most tests are too short to repay the optimising compiler; core's are not, and it sets its own. -->
    <test.flags>-XX:+UseSerialGC -XX:TieredStopAtLevel=1</test.flags>
    <test.forks>1</test.forks>
    <errorprone.flags>-Xplugin:ErrorProne -XepDisableWarningsInGeneratedCode -XepExcludedPaths:.*/generated-sources/.*</errorprone.flags>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>5.14.5</version>
        <scope>import</scope>
        <type>pom</type>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.3.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.4.2</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-deploy-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-shade-plugin</artifactId>
          <version>3.6.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-enforcer-plugin</artifactId>
          <version>3.6.3</version>
        </plugin>
        <plugin>
          <groupId>org.sonatype.central</groupId>
          <artifactId>central-publishing-maven-plugin</artifactId>
          <version>0.12.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
        <configuration>
          <showWarnings>true</showWarnings>
          <!-- For the tests alone, which stay on the class path. -->
          <useModulePath>false</useModulePath>
          <compilerArgs>
            <!-- The check of exports would have JSpecify required transitively, which makes every user fetch it. -->
            <arg>-Xlint:all,-processing,-classfile,-path,-exports</arg>
            <arg>-Werror</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <version>3.6.1</version>
        <executions>
          <execution>
            <id>testkit</id>
            <goals>
              <goal>add-test-source</goal>
              <goal>add-test-resource</goal>
            </goals>
            <configuration>
              <sources>
                <source>${sunramp.root}/core/src/testkit/java</source>
              </sources>
              <resources>
                <resource>
                  <directory>${sunramp.root}/core/src/testkit/resources</directory>
                </resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <argLine>${test.flags}</argLine>
          <forkCount>${test.forks}</forkCount>
          <useModulePath>false</useModulePath>
          <systemPropertyVariables>
            <sunramp.root>${sunramp.root}</sunramp.root>
            <slf4j.internal.verbosity>ERROR</slf4j.internal.verbosity>
          </systemPropertyVariables>
          <properties>
            <configurationParameters>
              jqwik.database=
              jqwik.tries.default=100
              jqwik.seeds.whenfixed=ALLOW
              jqwik.reporting.onlyfailures=true
            </configurationParameters>
          </properties>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The formatter, the linter and the nullness checker. On unless -Dquick is given. -->
    <profile>
      <id>checks</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <compilerArgs combine.children="append">
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
              </compilerArgs>
              <annotationProcessorPaths combine.children="append">
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <version>2.42.0</version>
                </path>
                <path>
                  <groupId>com.uber.nullaway</groupId>
                  <artifactId>nullaway</artifactId>
                  <version>0.12.10</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${errorprone.flags} -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=io.github.sunramp -XepOpt:NullAway:ExcludedFieldAnnotations=picocli.CommandLine</arg>
                  </compilerArgs>
                </configuration>
              </execution>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${errorprone.flags} -Xep:NullAway:OFF -XepOpt:NullAway:AnnotatedPackages=io.github.sunramp</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <version>3.11.0</version>
            <configuration>
              <java>
                <includes>
                  <include>src/*/java/**/*.java</include>
                </includes>
                <palantirJavaFormat>
                  <version>2.103.0</version>
                </palantirJavaFormat>
              </java>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- All that Maven Central requires. With deploy it writes the bundle and uploads nothing. -->
    <profile>
      <id>release</id>
      <build>
        <plugins>
          <!-- The published POMs state their metadata outright and leave out the build and the tests' libraries. -->
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>flatten-maven-plugin</artifactId>
            <version>1.8.0</version>
            <configuration>
              <flattenMode>ossrh</flattenMode>
              <updatePomFile>true</updatePomFile>
              <outputDirectory>${project.build.directory}</outputDirectory>
            </configuration>
            <executions>
              <execution>
                <phase>prepare-package</phase>
                <goals>
                  <goal>flatten</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-source-plugin</artifactId>
            <version>3.4.0</version>
            <executions>
              <execution>
                <goals>
                  <goal>jar-no-fork</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-resources-plugin</artifactId>
            <executions>
              <execution>
                <id>javadoc-license</id>
                <phase>prepare-package</phase>
                <goals>
                  <goal>copy-resources</goal>
                </goals>
                <configuration>
                  <outputDirectory>${project.build.directory}/reports/apidocs/META-INF</outputDirectory>
                  <resources>
                    <resource>
                      <directory>${sunramp.root}</directory>
                      <includes>
                        <include>LICENSE</include>
                      </includes>
                    </resource>
                  </resources>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <version>3.12.0</version>
            <configuration>
              <doclint>all,-missing</doclint>
              <failOnWarnings>true</failOnWarnings>
              <excludePackageNames>*.internal:*.internal.*</excludePackageNames>
              <detectJavaApiLink>false</detectJavaApiLink>
              <detectOfflineLinks>false</detectOfflineLinks>
              <additionalOptions>--no-platform-links</additionalOptions>
              <bottom>Apache License 2.0</bottom>
              <locale>en</locale>
              <nohelp>true</nohelp>
              <notimestamp>true</notimestamp>
              <quiet>true</quiet>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>jar</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-gpg-plugin</artifactId>
            <version>3.2.8</version>
            <configuration>
              <bestPractices>true</bestPractices>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>sign</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>org.sonatype.central</groupId>
            <artifactId>central-publishing-maven-plugin</artifactId>
            <extensions>true</extensions>
            <configuration>
              <deploymentName>Sunramp ${project.version}</deploymentName>
              <skipUpload>true</skipUpload>
              <autoPublish>false</autoPublish>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- With release, sends the bundle to Central, where it waits for a person to publish it. -->
    <profile>
      <id>upload</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-enforcer-plugin</artifactId>
            <executions>
              <execution>
                <id>ready-to-upload</id>
                <goals>
                  <goal>enforce</goal>
                </goals>
                <configuration>
                  <rules>
                    <requireActiveProfile>
                      <profiles>release</profiles>
                      <message>Use -Prelease,upload.</message>
                    </requireActiveProfile>
                    <requireReleaseVersion/>
                    <requireProperty>
                      <property>sunramp.url</property>
                      <regex>https://\S+</regex>
                      <regexMessage>Set sunramp.url in pom.xml to the repository's https:// page.</regexMessage>
                      <message>Set sunramp.url in pom.xml to the repository's https:// page.</message>
                    </requireProperty>
                    <requireProperty>
                      <property>sunramp.git.url</property>
                      <regex>https://\S+</regex>
                      <regexMessage>Set sunramp.git.url in pom.xml to the repository's https:// clone address.</regexMessage>
                      <message>Set sunramp.git.url in pom.xml to the repository's https:// clone address.</message>
                    </requireProperty>
                    <requireProperty>
                      <property>sunramp.developer.name</property>
                      <regex>\S.*</regex>
                      <regexMessage>Set sunramp.developer.name in pom.xml to the maintainer's name.</regexMessage>
                      <message>Set sunramp.developer.name in pom.xml to the maintainer's name.</message>
                    </requireProperty>
                    <requireProperty>
                      <property>sunramp.developer.email</property>
                      <regex>\S+@\S+</regex>
                      <regexMessage>Set sunramp.developer.email in pom.xml to the maintainer's email address.</regexMessage>
                      <message>Set sunramp.developer.email in pom.xml to the maintainer's email address.</message>
                    </requireProperty>
                  </rules>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>org.sonatype.central</groupId>
            <artifactId>central-publishing-maven-plugin</artifactId>
            <configuration>
              <skipUpload>false</skipUpload>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- For .ci/released/check. baseline is a version and baseline.tree its build.
         The jars are named as files, since a release may have this build's version number. -->
    <profile>
      <id>compatibility</id>
      <activation>
        <property>
          <name>baseline</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>com.github.siom79.japicmp</groupId>
            <artifactId>japicmp-maven-plugin</artifactId>
            <version>0.27.0</version>
            <inherited>false</inherited>
            <configuration>
              <oldVersions>
                <configurationFile>
                  <path>${baseline.tree}/core/target/sunramp-core-${baseline}.jar</path>
                </configurationFile>
                <configurationFile>
                  <path>${baseline.tree}/io/target/sunramp-io-${baseline}.jar</path>
                </configurationFile>
              </oldVersions>
              <newVersions>
                <configurationFile>
                  <path>${sunramp.root}/core/target/sunramp-core-${project.version}.jar</path>
                </configurationFile>
                <configurationFile>
                  <path>${sunramp.root}/io/target/sunramp-io-${project.version}.jar</path>
                </configurationFile>
              </newVersions>
              <oldClassPathDependencies>
                <dependency>
                  <systemPath>${baseline.tree}/examples/cli/target/sunramp.jar</systemPath>
                </dependency>
              </oldClassPathDependencies>
              <newClassPathDependencies>
                <dependency>
                  <systemPath>${sunramp.root}/examples/cli/target/sunramp.jar</systemPath>
                </dependency>
              </newClassPathDependencies>
              <parameter>
                <excludes>
                  <exclude>*.internal</exclude>
                  <exclude>*.internal.*</exclude>
                  <!-- Public in 0.1.0's class files, but members of an interface that no program could name. -->
                  <exclude>io.github.sunramp.plant.Orientation$Fixed</exclude>
                  <exclude>io.github.sunramp.plant.Orientation$Normal</exclude>
                  <exclude>io.github.sunramp.plant.Orientation$Tracker</exclude>
                </excludes>
                <!-- Public classes are final, so a superclass that can go is a hidden one, as the models had in 0.2.0.
                     A method that goes with it is still a break. -->
                <overrideCompatibilityChangeParameters>
                  <overrideCompatibilityChangeParameter>
                    <compatibilityChange>SUPERCLASS_REMOVED</compatibilityChange>
                    <binaryCompatible>true</binaryCompatible>
                    <sourceCompatible>true</sourceCompatible>
                    <semanticVersionLevel>PATCH</semanticVersionLevel>
                  </overrideCompatibilityChangeParameter>
                </overrideCompatibilityChangeParameters>
                <skipPomModules>false</skipPomModules>
                <onlyModified>true</onlyModified>
                <ignoreMissingOldVersion>false</ignoreMissingOldVersion>
                <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
                <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
              </parameter>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
