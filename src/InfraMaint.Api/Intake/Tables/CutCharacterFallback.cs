using System.Text;

namespace InfraMaint.Api.Intake.Tables;

/// <summary>
/// A field cut to a fixed number of bytes can end in half a character. The decoder then takes the separator, quote or line end
/// after it for the other half; this gives it back.
/// </summary>
internal sealed class CutCharacterFallback : DecoderFallback
{
    /// <summary>No second byte of a character in code page 932 is lower.</summary>
    private const byte LowestSecondByte = 0x40;

    public override int MaxCharCount => 2;

    public override DecoderFallbackBuffer CreateFallbackBuffer() => new Buffer();

    private sealed class Buffer : DecoderFallbackBuffer
    {
        private string _text = "";
        private int _next;

        public override int Remaining => _text.Length - _next;

        public override bool Fallback(byte[] bytesUnknown, int index)
        {
            (_text, _next) = (bytesUnknown is [_, > 0 and < LowestSecondByte and var kept] ? $"\uFFFD{(char)kept}" : "\uFFFD", 0);
            return true;
        }

        public override char GetNextChar() => Remaining > 0 ? _text[_next++] : '\0';

        public override bool MovePrevious() => _next > 0 && --_next >= 0;
    }
}
