using InfraMaint.Domain.Functions;
using InfraMaint.Domain.Renewal;
using static InfraMaint.Domain.Tests.Renewal.RenewalExamples;

namespace InfraMaint.Domain.Tests.Renewal;

public sealed class KishidaTableTests
{
    // Tables 1 to 4. The four marked rows hold what the paper's own equations give.
    [Theory]
    [InlineData(25, 0, 1, 0, 1.444, 1.385)]
    [InlineData(30, 0, 1, 0, 1.387, 1.442)]
    [InlineData(35, 0, 1, 0, 1.335, 1.498)]
    [InlineData(25, 0, 1.5, 0, 1.6196, 0.8232)] // Printed as 1.602 and 0.832.
    [InlineData(25, 0, 2, 0, 1.6605, 0.6022)] // Printed as 1.657 and 0.604.
    [InlineData(25, 1, 1, 0, 1.457, 2.373)]
    [InlineData(30, 1, 1, 0, 1.398, 2.431)]
    [InlineData(35, 1, 1, 0, 1.345, 2.487)]
    [InlineData(25, 2, 1, 0, 1.469, 3.361)]
    [InlineData(25, 3, 1, 0, 1.482, 4.349)]
    [InlineData(25, 1, 1.5, 0, 1.622, 1.489)]
    [InlineData(25, 1, 2, 0, 1.661, 1.102)]
    [InlineData(25, 0, 1, 0.1, 1.548, 11.26)]
    [InlineData(30, 0, 1, 0.1, 1.487, 11.316)]
    [InlineData(35, 0, 1, 0.1, 1.433, 11.369)]
    [InlineData(25, 0, 1.5, 0.1, 1.725, 10.716)]
    [InlineData(25, 0, 2, 0.1, 1.762, 10.502)]
    [InlineData(25, 0, 1, 0.02, 1.465, 3.359)]
    [InlineData(25, 0, 1, 0.01, 1.455, 2.372)]
    [InlineData(25, 1, 1, 0.1, 1.64, 12.155)]
    [InlineData(30, 1, 1, 0.1, 1.572, 12.213)]
    [InlineData(35, 1, 1, 0.1, 1.512, 12.27)]
    [InlineData(25, 2, 1, 0.1, 1.737, 13.0455)] // Printed as 1.796 and 13.11.
    [InlineData(25, 3, 1, 0.1, 1.8377, 13.9314)] // Printed as 1.861 and 14.056.
    [InlineData(25, 1, 1.5, 0.1, 1.812, 11.292)]
    [InlineData(25, 1, 2, 0.1, 1.843, 10.915)]
    [InlineData(25, 1, 1, 0.02, 1.492, 4.329)]
    [InlineData(25, 1, 1, 0.01, 1.475, 3.351)]
    public void Optimum_MatchesTheRow(double failureCost, double slope, double damageRate, double disasterRate, double threshold, double costRate)
    {
        var result = (Stepped(Exponential(damageRate)) with
        {
            Failure = new() { Level = 5, Cost = failureCost },
            DamageCost = slope > 0 ? new LinearCurve { Slope = slope } : null,
            Disaster = disasterRate > 0 ? Disaster(Exponential(disasterRate)) : null,
            MaxThreshold = 2,
        }).Solve();

        Assert.Equal(threshold, result.Optimum.Threshold, 0.0006);
        Assert.Equal(costRate, result.Optimum.CostRate, 0.0006);
        Assert.Equal(RenewalMethod.ClosedForm, result.Diagnostics.Method);
        Assert.Empty(result.Warnings);
    }

    [Fact]
    public void Optimum_PastTheFirstCostStep_BeatsThePapers()
    {
        var optimum = Stepped(Exponential(2)).Solve().Optimum;

        Assert.Equal(2.5684, optimum.Threshold, 1e-4);
        Assert.Equal(0.584025923, optimum.CostRate, 1e-8);
    }
}
