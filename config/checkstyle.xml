<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
    "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- Layout is the formatter's job. These rules cover documentation, size and error-prone habits. -->
<module name="Checker">
  <property name="charset" value="UTF-8"/>
  <module name="SuppressionSingleFilter">
    <property name="files" value="src[\\/](test|benchmark)[\\/]"/>
    <property name="checks" value="MissingJavadocMethod|JavadocPackage"/>
  </module>
  <module name="JavadocPackage"/>
  <module name="FileLength">
    <property name="max" value="450"/>
  </module>
  <module name="LineLength">
    <property name="max" value="120"/>
    <property name="ignorePattern" value="^import "/>
  </module>
  <module name="TreeWalker">
    <module name="MissingJavadocType">
      <property name="scope" value="package"/>
    </module>
    <module name="MissingJavadocMethod"/>
    <module name="InvalidJavadocPosition"/>
    <module name="MethodLength">
      <property name="max" value="80"/>
    </module>
    <module name="AvoidStarImport"/>
    <module name="UnusedImports"/>
    <module name="UnusedLocalVariable"/>
    <module name="NeedBraces"/>
    <module name="EmptyCatchBlock"/>
    <module name="EqualsHashCode"/>
    <module name="FallThrough"/>
    <module name="StringLiteralEquality"/>
    <module name="OneTopLevelClass"/>
    <module name="ModifierOrder"/>
    <module name="TypeName"/>
    <module name="MethodName"/>
    <module name="ConstantName"/>
    <module name="UpperEll"/>
    <module name="IllegalImport">
      <!-- Chance comes from org.plaquette.random alone, and is always seeded. -->
      <property name="illegalClasses" value="java.util.Random, java.util.concurrent.ThreadLocalRandom"/>
    </module>
  </module>
</module>
