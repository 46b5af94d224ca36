using InfraMaint.Application.Features.HazardModels;
using InfraMaint.Application.Intake;
using InfraMaint.Application.Operations;
using InfraMaint.Domain;
using InfraMaint.Domain.Forecasts;

namespace InfraMaint.Application.Features.Forecasts;

internal sealed class ForecastFileOperation() : FileOperation<ForecastFileForm, ForecastFileResult>(
    "hazard-models/forecast-file", "What state will each asset in these inspection files be in?")
{
    public override string Description =>
        "Reads the files as `hazard-models/fit-file` does, and gives each asset's chances in `years`, as maintained and with no work, and the network's shares with a band. "
        + "It chooses its model by how well each foretells the files' latest years from the earlier ones, and returns that back-test.";

    protected override IReadOnlyList<InputFault> Validate(ForecastFileForm form) => [.. FitFile.Validate(form), .. ForecastFileRules.Faults(form)];

    protected override PreparedRun Prepare(ForecastFileForm form, IReadOnlyList<UploadedFile> files)
    {
        var source = FitFile.Prepare(form, files, ForecastFileRules.AssetsOf(form), profileByDefault: true);
        if (form.Model == ForecastModel.GivenRepairs && source.Form.UnseenRepairs is null)
        {
            throw new InvalidProblemException("model", ForecastMessages.NoRepairsGiven);
        }

        var forecaster = new FileForecaster(form, source);
        return Prepared(forecaster.Stages.Seconds, forecaster.Run);
    }
}
