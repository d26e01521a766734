<?xml version="1.0" encoding="UTF-8"?>
<!-- Eclipse's builder runs no goal: a search must not start on each save, and the editor checks as you type. -->
<lifecycleMappingMetadata>
  <pluginExecutions>
    <pluginExecution>
      <pluginExecutionFilter>
        <goals>
          <goal>check</goal>
          <goal>format</goal>
          <goal>compile</goal>
          <goal>optimize</goal>
          <goal>portfolio</goal>
          <goal>verify</goal>
        </goals>
      </pluginExecutionFilter>
      <action><ignore/></action>
    </pluginExecution>
  </pluginExecutions>
</lifecycleMappingMetadata>
