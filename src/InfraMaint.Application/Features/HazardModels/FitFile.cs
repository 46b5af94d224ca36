using InfraMaint.Application.Intake;
using InfraMaint.Application.Intake.Formats;
using InfraMaint.Application.Intake.Mapping;
using InfraMaint.Application.Profiles;
using InfraMaint.Domain;
using InfraMaint.Domain.HazardModels;
using InfraMaint.Domain.Markov;
using InfraMaint.Domain.Validation;

namespace InfraMaint.Application.Features.HazardModels;

/// <summary>From files to a fit: the one way in which every file route takes `unseenRepairs`, `prior` and `profile`.</summary>
internal sealed class FitFile
{
    // As measured where no two rows are equal. Equal rows are merged, so most files take less.
    private const double SecondsPerRowAndTerm = 2e-7;

    // A row of areas holds several paths for each of its states.
    private const int PathsPerArea = 5;

    /// <summary>About how many different pairs of one state and another a file without covariates has: one for each interval.</summary>
    private const int UsualIntervals = 200;

    private static readonly HazardFitSolver Solver = new();

    private readonly IReadOnlyList<UploadedFile> _files;
    private readonly AssetRequest? _assets;
    private readonly FileScale _scale;

    private FitFile(FitFileForm form, IReadOnlyList<UploadedFile> files, AssetRequest? assets, FileScale scale)
    {
        Form = form;
        _files = files;
        _assets = assets;
        _scale = scale;
    }

    /// <summary>The form, with what its profile supplies.</summary>
    public FitFileForm Form { get; }

    /// <summary>The profile that was named or is the files' default, or null.</summary>
    public Profile? Profile { get; private init; }

    /// <summary>Roughly how many rows the files have.</summary>
    public double Rows { get; private init; }

    public double ReadSeconds => InspectionFiles.Seconds(_files);

    public double FitSeconds
    {
        get
        {
            var covariates = FormValues.Items(Form.Covariates).Length;
            var areas = FormValues.Items(Form.BeforeColumns ?? Form.QuantityColumns).Length;
            var seconds = Rows * SecondsPerRowAndTerm * (1 + (2 * covariates)) * Math.Max(1, PathsPerArea * areas);
            var terms = covariates + areas > 0 ? Rows * Math.Max(1, areas) : Math.Min(Rows, UsualIntervals * StateCount * StateCount);
            return seconds + (Form.UnseenRepairs is { } repairs ? terms * HazardFitWork.SecondsPerTermWithRepairs(StateCount, repairs) : 0);
        }
    }

    /// <summary>The number of states, or the most that there may be where the form does not show it.</summary>
    public int StateCount => _scale.StateCount ?? HazardFitLimits.MaxStates;

    /// <summary>The checks that need no file.</summary>
    public static IReadOnlyList<InputFault> Validate(FitFileForm form) =>
        [.. InspectionFiles.Validate(form), .. ProfileCatalog.Faults(form.Profile), .. FitFileFormValidator.For(stateCount: null).Faults(form)];

    /// <summary>Settles the profile, and checks the form against the first rows of each file.</summary>
    /// <param name="form">A valid form.</param>
    /// <param name="files">The files.</param>
    /// <param name="assets">Asks for the assets as well as the observations.</param>
    /// <param name="profileByDefault">Whether a form that names no profile takes that of the recognised preset.</param>
    /// <exception cref="InvalidProblemException">A file is not a table or lacks a column, or the form does not suit the number of states.</exception>
    public static FitFile Prepare(FitFileForm form, IReadOnlyList<UploadedFile> files, AssetRequest? assets = null, bool profileByDefault = false)
    {
        files = FileNotes.AddedTo(files);
        var needsPreset = profileByDefault || form is not { Profile: null, Prior: null, UnseenRepairs: null };
        var preset = needsPreset ? InspectionFiles.PresetOf(form, files, new() { OverallCondition = assets?.OverallCondition == true }) : null;
        var scale = FileScale.Of(form, Preset.Named(preset));
        var profile = form.Profile is not null ? ProfileCatalog.Find(form.Profile)
            : profileByDefault && ProfileCatalog.ForPreset(preset) is { } usual && scale.Is(usual.Ratings) ? usual
            : null;
        var rows = InspectionFiles.Check(form, files, assets, new() { UsesProfile = profile is not null });
        if (profile is not null && scale.StateCount is { } count && count != profile.StateCount)
        {
            throw new InvalidProblemException("profile", FitFileMessages.ProfileHasOtherStates.With(profile.Name, profile.StateCount, profile.Ratings, count));
        }

        if (FitFileFormValidator.For(scale.StateCount).Faults(form) is { Count: > 0 } faults)
        {
            throw new InvalidProblemException(faults);
        }

        var filled = form with { Prior = form.Prior ?? profile?.Prior, UnseenRepairs = form.UnseenRepairs ?? profile?.UnseenRepairs };
        return new(filled, files, assets, scale) { Profile = profile, Rows = rows };
    }

    /// <summary>The same files and profile, to be read and fitted by a changed form.</summary>
    public FitFile With(FitFileForm form) => new(form, _files, _assets, _scale) { Profile = Profile, Rows = Rows };

    /// <summary>Reads the files, and keeps the improvements that the form's repairs explain.</summary>
    public InspectionData Read(IProgress<double>? progress, CancellationToken cancellationToken) => Read(Form.UnseenRepairs, progress, cancellationToken);

    /// <summary>Reads the files, and keeps the improvements that these repairs explain.</summary>
    public InspectionData Read(UnseenRepairs? repairs, IProgress<double>? progress, CancellationToken cancellationToken)
    {
        var reaches = repairs is { Estimate: true } or { Rates.Count: > 0 } ? repairs.Reachability(StateCount) : null;
        var options = new IntakeOptions
        {
            UsesProfile = Profile is not null,
            ExplainsImprovement = reaches is null ? null : (from, to) => reaches[from - 1, to - 1],
        };
        return InspectionFiles.Read(Form, _files, _assets, progress, cancellationToken, options);
    }

    /// <exception cref="NoSolutionException">There are no pairs, most rows cannot be read, or the scale is reversed.</exception>
    public HazardFitProblem ProblemOf(InspectionData data) => new()
    {
        StateCount = data.States.Count,
        Observations = data.Refusal is null ? data.Observations : throw new NoSolutionException(data.Refusal),
        Covariates = data.CovariateNames,
        CovariatesByState = data.CovariatesByState,
        Link = Form.Link ?? HazardLink.Log,
        UnseenRepairs = Form.UnseenRepairs,
        Prior = Form.Prior,
    };

    /// <exception cref="NoSolutionException">There are no pairs, most rows cannot be read, the scale is reversed, or the fit has no answer.</exception>
    public FitFileResult Solve(InspectionData data, IProgress<double>? progress, CancellationToken cancellationToken)
    {
        var problem = ProblemOf(data);
        try
        {
            return ResultOf(Solver.Solve(problem, progress, cancellationToken), problem, data);
        }
        catch (NoSolutionException failure)
        {
            throw new NoSolutionException(failure.Reason.WithRatings(data.States));
        }
    }

    public FitFileResult ResultOf(HazardFitResult fit, HazardFitProblem problem, InspectionData data) => new(fit, data)
    {
        Profile = Profile is null ? null : ProfileUse.Of(Profile, FigureValues.Of(problem.Prior, problem.UnseenRepairs)),
    };
}
