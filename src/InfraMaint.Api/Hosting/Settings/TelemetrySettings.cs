using OpenTelemetry.Exporter;

namespace InfraMaint.Api.Hosting.Settings;

/// <summary>The <c>Telemetry</c> section. With no collector, nothing is sent anywhere.</summary>
internal sealed record TelemetrySettings(Uri? Collector, OtlpExportProtocol Protocol)
{
    public static TelemetrySettings Read(SettingsReader reader) => new(
        reader.Address("Telemetry:OtlpEndpoint"),
        reader.Choice("Telemetry:OtlpProtocol", ("http/protobuf", OtlpExportProtocol.HttpProtobuf), ("grpc", OtlpExportProtocol.Grpc))
            ?? OtlpExportProtocol.HttpProtobuf);
}
