#include "core/io/files/text_lines.h"

#include <algorithm>

namespace ridgeline {
namespace {

constexpr std::string_view littleEndianMark = "\xff\xfe";
constexpr std::string_view bigEndianMark = "\xfe\xff";
constexpr std::size_t chunkBytes = 1U << 16U;
constexpr std::size_t longestLine = 1U << 28U;

std::string_view byteOrderMarkOf(std::string_view start)
{
    for (const std::string_view mark : {std::string_view("\xef\xbb\xbf"), littleEndianMark, bigEndianMark})
        if (start.starts_with(mark))
            return mark;
    return {};
}

void appendDecoded(std::string& text, std::string_view bytes, std::string_view mark)
{
    if (mark.size() != 2) {
        text += bytes;
        return;
    }
    const std::size_t low = mark == littleEndianMark ? 0 : 1;
    const auto put = [&](unsigned byte) { text += static_cast<char>(byte); };
    for (std::size_t at = 0; at + 1 < bytes.size(); at += 2) {
        const unsigned letter =
            static_cast<std::uint8_t>(bytes[at + low]) + 256U * static_cast<std::uint8_t>(bytes[at + 1 - low]);
        const bool isSurrogate = (letter & 0xf800U) == 0xd800;
        if (letter < 0x80 || isSurrogate) {
            put(isSurrogate ? '?' : letter);
            continue;
        }
        if (letter >= 0x800)
            put(0xe0U | letter >> 12U);
        put((letter >= 0x800 ? 0x80U : 0xc0U) | (letter >> 6U & 0x3fU));
        put(0x80U | (letter & 0x3fU));
    }
}

} // namespace

TextLines::TextLines(const Entry& entry)
    : entry_(entry), stream_(entry.open()), length_(entry.length()), mark_(byteOrderMarkOf(entry.start()))
{
    (void)VSIFSeekL(stream_.get(), mark_.size(), SEEK_SET);
}

bool TextLines::fill()
{
    text_.erase(0, used_);
    used_ = 0;
    if (text_.size() > longestLine)
        throw entry_.error(phrase("has a line that is too long"));
    std::string bytes(chunkBytes, '\0');
    bytes.resize(VSIFReadL(bytes.data(), 1, bytes.size(), stream_.get()));
    appendDecoded(text_, bytes, mark_);
    return !bytes.empty();
}

std::optional<std::string_view> TextLines::next()
{
    for (std::size_t length = 0;;) {
        while (used_ + length < text_.size() && text_[used_ + length] != '\n' && text_[used_ + length] != '\r')
            ++length;
        const bool ended = used_ + length < text_.size();
        if (!ended && fill())
            continue;
        if (!ended && length == 0)
            return std::nullopt;
        const std::string_view line = trimmed(std::string_view(text_).substr(used_, length));
        const char end = text_[used_ + length];
        number_ += afterReturn_ && length == 0 && end == '\n' ? 0 : 1;
        afterReturn_ = end == '\r';
        used_ += length + (ended ? 1 : 0);
        if (!line.empty())
            return line;
        length = 0;
    }
}

float TextLines::share() const
{
    return static_cast<float>(VSIFTellL(stream_.get())) / static_cast<float>(std::max<std::int64_t>(length_, 1));
}

Error TextLines::error(std::string_view cause) const
{
    return entry_.error(phrase("line %1 %2", number_, cause));
}

std::string decodeText(std::string_view start)
{
    std::string text;
    appendDecoded(text, start.substr(byteOrderMarkOf(start).size()), byteOrderMarkOf(start));
    return text;
}

std::string_view trimmed(std::string_view text)
{
    constexpr std::string_view blanks = " \t\f\v\r\n\x1a"; // 0x1a is the end-of-file mark of DOS
    text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
    return text.substr(0, text.find_last_not_of(blanks) + 1);
}

} // namespace ridgeline
