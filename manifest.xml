<?xml version="1.0" encoding="UTF-8"?>
<OfficeApp
  xmlns="http://schemas.microsoft.com/office/appforoffice/1.1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0"
  xmlns:ov="http://schemas.microsoft.com/office/taskpaneappversionoverrides"
  xsi:type="TaskPaneApp">
  <Id>d275f505-9e51-44ec-8996-eeda8ee2b259</Id>
  <Version>1.0.0.0</Version>
  <ProviderName>Bubbleplan</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  <DisplayName DefaultValue="Bubbleplan"/>
  <Description DefaultValue="Decides which ships get air lubrication and other fuel-saving devices, and in which year."/>
  <IconUrl DefaultValue="https://localhost:7071/api/addin/icon-32.png"/>
  <HighResolutionIconUrl DefaultValue="https://localhost:7071/api/addin/icon-64.png"/>
  <SupportUrl DefaultValue="https://localhost:7071/api/addin/help.html"/>
  <Hosts>
    <Host Name="Workbook"/>
  </Hosts>
  <Requirements>
    <Sets DefaultMinVersion="1.1">
      <Set Name="ExcelApi" MinVersion="1.12"/>
      <Set Name="SharedRuntime" MinVersion="1.1"/>
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://localhost:7071/api/addin/taskpane.html"/>
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Hosts>
      <Host xsi:type="Workbook">
        <Runtimes>
          <Runtime resid="Pane.Url" lifetime="long"/>
        </Runtimes>
        <AllFormFactors>
          <!-- With no namespace, the functions go by their plain names, as in =BUBBLEPLAN(). -->
          <ExtensionPoint xsi:type="CustomFunctions">
            <Script>
              <SourceLocation resid="Script.Url"/>
            </Script>
            <Page>
              <SourceLocation resid="Pane.Url"/>
            </Page>
            <Metadata>
              <SourceLocation resid="Functions.Url"/>
            </Metadata>
          </ExtensionPoint>
        </AllFormFactors>
        <DesktopFormFactor>
          <GetStarted>
            <Title resid="Name"/>
            <Description resid="GetStarted.Text"/>
            <LearnMoreUrl resid="Help.Url"/>
          </GetStarted>
          <FunctionFile resid="Pane.Url"/>
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="Bubbleplan.Group">
                <Label resid="Name"/>
                <Icon>
                  <bt:Image size="16" resid="Icon.16"/>
                  <bt:Image size="32" resid="Icon.32"/>
                  <bt:Image size="80" resid="Icon.80"/>
                </Icon>
                <Control xsi:type="Button" id="Bubbleplan.OpenPane">
                  <Label resid="Button.Label"/>
                  <Supertip>
                    <Title resid="Button.Label"/>
                    <Description resid="Button.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Icon.16"/>
                    <bt:Image size="32" resid="Icon.32"/>
                    <bt:Image size="80" resid="Icon.80"/>
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <SourceLocation resid="Pane.Url"/>
                  </Action>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        <bt:Image id="Icon.16" DefaultValue="https://localhost:7071/api/addin/icon-16.png"/>
        <bt:Image id="Icon.32" DefaultValue="https://localhost:7071/api/addin/icon-32.png"/>
        <bt:Image id="Icon.80" DefaultValue="https://localhost:7071/api/addin/icon-80.png"/>
      </bt:Images>
      <bt:Urls>
        <bt:Url id="Pane.Url" DefaultValue="https://localhost:7071/api/addin/taskpane.html"/>
        <bt:Url id="Help.Url" DefaultValue="https://localhost:7071/api/addin/help.html"/>
        <bt:Url id="Script.Url" DefaultValue="https://localhost:7071/api/addin/taskpane.js"/>
        <bt:Url id="Functions.Url" DefaultValue="https://localhost:7071/api/addin/functions.json"/>
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="Name" DefaultValue="Bubbleplan"/>
        <bt:String id="Button.Label" DefaultValue="Plan retrofits"/>
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="GetStarted.Text" DefaultValue="Choose Plan retrofits on the Home tab to begin."/>
        <bt:String id="Button.Tip" DefaultValue="Find out which ships to retrofit, and in which year."/>
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
</OfficeApp>
