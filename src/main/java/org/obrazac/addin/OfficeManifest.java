package org.obrazac.addin;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.AddinMessages;

/** The add-in only manifest of Office. Its schema fixes the order of the elements, and the lengths of the strings. */
public record OfficeManifest(int port, String secret) {
    private static final List<Integer> ICONS = List.of(16, 32, 80);

    private static final String APP = """
            <?xml version="1.0" encoding="UTF-8"?>
            <OfficeApp xmlns="http://schemas.microsoft.com/office/appforoffice/1.1"
                xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0" xsi:type="TaskPaneApp">
              <Id>6f0c2b7e-53d1-4a9c-9b38-0e7a41d5c862</Id>
              <Version>1.3.0.0</Version>
              <ProviderName>Obrazac</ProviderName>
              <DefaultLocale>en-US</DefaultLocale>
              <DisplayName DefaultValue="Obrazac"/>
              {description}
              <IconUrl DefaultValue="{origin}/icon-32.png"/>
              <HighResolutionIconUrl DefaultValue="{origin}/icon-64.png"/>
              <Hosts><Host Name="Workbook"/></Hosts>
              <Requirements><Sets><Set Name="ExcelApi" MinVersion="1.2"/></Sets></Requirements>
              <DefaultSettings><SourceLocation DefaultValue="{pane}"/></DefaultSettings>
              <Permissions>ReadWriteDocument</Permissions>
              <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
                <Hosts><Host xsi:type="Workbook"><DesktopFormFactor>
                  <ExtensionPoint xsi:type="PrimaryCommandSurface"><OfficeTab id="TabHome"><Group id="Obrazac.Group">
                    <Label resid="name"/>
                    {icon}
            {buttons}
                  </Group></OfficeTab></ExtensionPoint>
                </DesktopFormFactor></Host></Hosts>
                <Resources>
                  <bt:Images>
            {images}
                  </bt:Images>
                  <bt:Urls>
            {urls}
                  </bt:Urls>
                  <bt:ShortStrings>
                    <bt:String id="name" DefaultValue="Obrazac"/>
            {labels}
                  </bt:ShortStrings>
                  <bt:LongStrings>
            {tips}
                  </bt:LongStrings>
                </Resources>
              </VersionOverrides>
            </OfficeApp>
            """;

    private static final String BUTTON = """
            <Control xsi:type="Button" id="Obrazac.{action}">
              <Label resid="{action}.label"/>
              <Supertip><Title resid="{action}.label"/><Description resid="{action}.tip"/></Supertip>
              {icon}
              <Action xsi:type="ShowTaskpane"><TaskpaneId>Obrazac</TaskpaneId><SourceLocation resid="{action}.url"/></Action>
            </Control>""";

    public byte[] bytes() {
        return APP.replace(
                        "{description}",
                        worded("Description", "", "Override", Message.of(AddinMessages.ADDIN_DESCRIPTION)))
                .replace("{buttons}", lines(MenuActions.ALL, action -> BUTTON.replace("{action}", action)))
                .replace(
                        "{icon}",
                        ICONS.stream()
                                .map(size -> "<bt:Image size=\"" + size + "\" resid=\"icon" + size + "\"/>")
                                .collect(Collectors.joining("", "<Icon>", "</Icon>")))
                .replace(
                        "{images}",
                        lines(
                                ICONS,
                                size -> "<bt:Image id=\"icon" + size + "\" DefaultValue=\"{origin}/icon-" + size
                                        + ".png\"/>"))
                .replace(
                        "{urls}",
                        lines(
                                MenuActions.ALL,
                                action -> "<bt:Url id=\"" + action + ".url\" DefaultValue=\""
                                        + pane("?action=" + action) + "\"/>"))
                .replace(
                        "{labels}",
                        lines(
                                MenuActions.ALL,
                                action -> string(action + ".label", Message.named("addin.label." + action))))
                .replace(
                        "{tips}",
                        lines(
                                MenuActions.ALL,
                                action -> string(
                                        action + ".tip",
                                        Message.of(AddinMessages.ADDIN_TIP, Message.named("addin.tip." + action)))))
                .replace("{pane}", pane(""))
                .replace("{origin}", "https://localhost:" + port)
                .getBytes(StandardCharsets.UTF_8);
    }

    /** The secret is the fragment, which no request carries. */
    private String pane(String query) {
        return "{origin}/pane.html" + query + "#" + secret;
    }

    private static <T> String lines(List<T> items, Function<T, String> line) {
        return items.stream()
                .map(line)
                .collect(Collectors.joining("\n"))
                .indent(8)
                .stripTrailing();
    }

    private static String string(String id, Text text) {
        return worded("bt:String", " id=\"" + id + "\"", "bt:Override", text);
    }

    private static String localeOf(Language language) {
        return language.tag()
                + switch (language) {
                    case SERBIAN_LATIN, SERBIAN_CYRILLIC -> "-RS";
                    case CROATIAN -> "-HR";
                    case SLOVENE -> "-SI";
                    case ENGLISH -> "-US";
                };
    }

    private static String worded(String element, String attributes, String override, Text text) {
        String overrides = Stream.of(Language.values())
                .filter(language -> language != Language.ENGLISH)
                .map(language -> "<" + override + " Locale=\"" + localeOf(language) + "\" Value=\""
                        + escaped(text.in(language)) + "\"/>")
                .collect(Collectors.joining());
        return "<" + element + attributes + " DefaultValue=\"" + escaped(text.in(Language.ENGLISH)) + "\">" + overrides
                + "</" + element + ">";
    }

    static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
    }
}
