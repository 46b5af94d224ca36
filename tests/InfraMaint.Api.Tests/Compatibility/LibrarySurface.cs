using System.Reflection;
using System.Runtime.CompilerServices;

namespace InfraMaint.Api.Tests.Compatibility;

/// <summary>The public and protected members of some types, one a line, without those that the compiler writes for records.</summary>
internal static class LibrarySurface
{
    private const BindingFlags Declared = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    public static IEnumerable<string> Of(IEnumerable<Type> types) => types.SelectMany(type =>
        type.GetMembers(Declared).Select(Describe).OfType<string>().Select(member => $"{type.FullName}.{member}")
            .Concat(type.GetInterfaces().Where(face => face.IsVisible && !type.IsEnum && face.Name != "IEquatable`1").Append(type.BaseType ?? typeof(object))
                .Select(parent => $"{type.FullName} is {Name(parent)}")));

    private static string? Describe(MemberInfo member) => member switch
    {
        _ when member.IsDefined(typeof(CompilerGeneratedAttribute)) => null,
        ConstructorInfo made when IsOpen(made) => $"new({Parameters(made)})",
        MethodInfo method when IsOpen(method) && (!method.IsSpecialName || method.Name.StartsWith("op_", StringComparison.Ordinal)) =>
            $"{method.Name}({Parameters(method)}): {(method.IsStatic ? "static " : "")}{Name(method.ReturnType)}",
        PropertyInfo property when IsOpen(property.GetMethod) => $"{property.Name}: {Name(property.PropertyType)} {(IsOpen(property.SetMethod) ? "get set" : "get")}",
        FieldInfo { IsPublic: true, IsSpecialName: false } field => $"{field.Name}: {Name(field.FieldType)}",
        _ => null,
    };

    private static bool IsOpen(MethodBase? method) => method is { IsPublic: true } or { IsFamily: true } or { IsFamilyOrAssembly: true };

    private static string Parameters(MethodBase method) =>
        string.Join(", ", method.GetParameters().Select(parameter => $"{Name(parameter.ParameterType)} {parameter.Name}{(parameter.IsOptional ? "?" : "")}"));

    private static string Name(Type type) => type.IsGenericType ? $"{type.Name.Split('`')[0]}<{string.Join(", ", type.GetGenericArguments().Select(Name))}>" : type.Name;
}
