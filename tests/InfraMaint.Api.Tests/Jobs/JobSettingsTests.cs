using InfraMaint.Api.Hosting.Settings;
using InfraMaint.Api.Jobs;
using Microsoft.Extensions.Configuration;

namespace InfraMaint.Api.Tests.Jobs;

public class JobSettingsTests
{
    [Theory]
    [InlineData("Jobs:Workers", "0")]
    [InlineData("Jobs:Wrokers", "2")]
    [InlineData("Jobs:MaxAttempts", "many")]
    [InlineData("Jobs:Retention", "48:00:00")]
    [InlineData("Jobs:Retention", "0")]
    [InlineData("Limits:QueuedJobs", "-1")]
    [InlineData("Limits:QueuedJobsPerCaller", "100001")]
    [InlineData("Storage:Postgress", "Host=127.0.0.1;Password=hush")]
    [InlineData("Storage:Postgres", "postgres://user:hush@127.0.0.1/jobs")]
    [InlineData("Storage:Postgres", "Host=127.0.0.1;Port=hush")]
    [InlineData("Storage:Postgres", "Password=hush")]
    public void Read_BadSetting_NamesItsKeyAndNoPassword(string key, string value)
    {
        var refusal = Assert.Throws<SettingsException>(() => Read(key, value));

        Assert.StartsWith($"{key}: ", refusal.Message);
        Assert.DoesNotContain("hush", refusal.Message);
    }

    [Theory]
    [InlineData("", 168)]
    [InlineData("30", 720)]
    [InlineData("12:00:00", 12)]
    [InlineData("1.12:00:00", 36)]
    public void Retention_InEachForm_IsRead(string text, double hours) => Assert.Equal(hours, Read("Jobs:Retention", text).Retention.TotalHours);

    private static JobSettings Read(string key, string value) =>
        JobSettings.Read(new SettingsReader(new ConfigurationBuilder().AddInMemoryCollection([new(key, value)]).Build()));
}
