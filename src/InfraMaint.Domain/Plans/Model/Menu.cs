using InfraMaint.Domain.Markov;

namespace InfraMaint.Domain.Plans;

/// <summary>A repair, with its states counted from 0.</summary>
internal readonly record struct Work(string Name, int From, int To, double Cost);

/// <summary>The repairs in the order that the kernels weigh them: by state, and the cheapest first within a state.</summary>
internal sealed class Menu
{
    public Menu(IReadOnlyList<Repair> repairs, int states)
    {
        Works = [.. repairs.Select(repair => new Work(repair.Name, repair.From - 1, repair.To - 1, repair.Cost))
            .OrderBy(work => (work.From == work.To, work.From, work.Cost, work.To))];
        Choices = Works.Count(work => work.From != work.To);
        First = [.. Enumerable.Range(0, states + 1).Select(state => Works.Take(Choices).Count(work => work.From < state))];
        Names = [.. repairs.Select(repair => repair.Name).Distinct()];
    }

    public Work[] Works { get; }

    /// <summary>How many works improve the state. The rest come last, and are done only as commitments.</summary>
    public int Choices { get; }

    /// <summary>The choices of state s are the works from First[s] up to First[s + 1].</summary>
    public int[] First { get; }

    /// <summary>The distinct names, in the order given.</summary>
    public string[] Names { get; }

    /// <summary>The choice that leaves the best state, the cheapest on a tie. Null when the state has none.</summary>
    public int? MostComplete(int state) =>
        First[state] == First[state + 1] ? null : Enumerable.Range(First[state], First[state + 1] - First[state]).MinBy(r => Works[r].To);

    /// <summary>The work of this name for a known state or, with none known, for the worst state that has one.</summary>
    public int Find(string name, int? state) =>
        Enumerable.Range(0, Works.Length).Where(r => Works[r].Name == name && (state ?? Works[r].From) == Works[r].From).MaxBy(r => Works[r].From);
}

/// <summary>An asset's work in year 1 is an index into <see cref="Menu.Works"/>, or one of these.</summary>
internal static class Decision
{
    public const int Nothing = -1;
    public const int Open = -2;
}
