<?xml version="1.0" encoding="UTF-8"?>
<!-- Where scripts/tailrisk has Spark look for packages, unless spark.jars.ivySettings is set.
     Maven keeps the poms of versions that it passed over, without their jars. Spark's own settings
     want a jar beside its pom, and fail on those. A dual chain takes the jar from wherever it is. -->
<ivysettings>
  <properties environment="env"/>
  <property name="remote" value="tailrisk-central" unlessset="env.DEFAULT_ARTIFACT_REPOSITORY"/>
  <property name="remote" value="tailrisk-mirror" ifset="env.DEFAULT_ARTIFACT_REPOSITORY"/>
  <property name="ivy.maven.lookup.sources" value="false"/>
  <property name="ivy.maven.lookup.javadoc" value="false"/>
  <settings defaultResolver="tailrisk"/>
  <resolvers>
    <ibiblio name="tailrisk-central" m2compatible="true"/>
    <ibiblio name="tailrisk-mirror" m2compatible="true" root="${env.DEFAULT_ARTIFACT_REPOSITORY}"/>
    <chain name="tailrisk" dual="true" returnFirst="true">
      <ibiblio name="tailrisk-local" m2compatible="true" root="file:${user.home}/.m2/repository/"/>
      <resolver ref="${remote}"/>
    </chain>
  </resolvers>
</ivysettings>
