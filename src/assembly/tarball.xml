<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>tarball</id>
  <formats><format>tar.gz</format></formats>
  <fileSets>
    <fileSet>
      <!-- Shading moves Maven's base directory, so paths start from the build directory. -->
      <directory>${project.build.directory}/..</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>README.md</include>
        <include>conf/**</include>
        <include>docs/**</include>
        <include>jobs/**</include>
        <!-- The manual links to these lists of column names and of data files. -->
        <include>src/test/resources/reference/README.md</include>
        <include>src/main/resources/org/tailrisk/source/lookup/roles.properties</include>
      </includes>
    </fileSet>
  </fileSets>
  <files>
    <file>
      <source>${project.build.directory}/../scripts/tailrisk</source>
      <outputDirectory>scripts</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>${project.build.directory}/tailrisk.jar</source>
      <outputDirectory>lib</outputDirectory>
    </file>
    <file>
      <!-- Lets the launcher fetch Spark where none is installed. -->
      <source>${project.build.directory}/../pom.xml</source>
      <outputDirectory>lib</outputDirectory>
    </file>
  </files>
</assembly>
