// Prints a line for each fault that the Open XML SDK finds in the workbooks named.
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;

var validator = new OpenXmlValidator(FileFormatVersions.Microsoft365);
foreach (var path in args)
{
    using var workbook = SpreadsheetDocument.Open(path, isEditable: false);
    foreach (var fault in validator.Validate(workbook))
        Console.WriteLine($"{Path.GetFileName(path)} {fault.Part?.Uri} {fault.Path?.XPath}: {fault.Description}");
}
