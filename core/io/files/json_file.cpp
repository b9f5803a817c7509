#include "core/io/files/json_file.h"

#include "core/grid/error.h"
#include "core/io/files/text.h"

#include <fstream>

namespace ridgeline {
namespace {

using Json = nlohmann::ordered_json;

constexpr int deepestNesting = 200; ///< copying a value recurses as deep as it is

/// Converts UTF-16 to ASCII, and returns other text unchanged. Characters beyond ASCII become spaces, which is harmless
/// because all that matters in these files is ASCII.
std::string narrowUtf16(const std::string& bytes)
{
    const bool little = bytes.starts_with("\xff\xfe") || (bytes.size() > 1 && bytes[1] == 0);
    if (!little && !bytes.starts_with("\xfe\xff") && !bytes.starts_with('\0'))
        return bytes;
    std::string text;
    for (std::size_t at = 0; at + 1 < bytes.size(); at += 2) {
        const char low = bytes[at + (little ? 0 : 1)];
        text += bytes[at + (little ? 1 : 0)] == 0 && static_cast<unsigned char>(low) < 128 ? low : ' ';
    }
    return text;
}

/// How deep the lists and objects of some JSON lie within each other.
int nestingOf(std::string_view text)
{
    int depth = 0;
    int deepest = 0;
    bool quoted = false;
    for (std::size_t at = 0; at < text.size(); ++at) {
        quoted ^= text[at] == '"';
        if (quoted)
            at += text[at] == '\\' ? 1 : 0;
        else if (text[at] == '[' || text[at] == '{')
            deepest = std::max(deepest, ++depth);
        else if (text[at] == ']' || text[at] == '}')
            --depth;
    }
    return deepest;
}

} // namespace

Json readJsonFile(const std::filesystem::path& file)
{
    constexpr std::size_t mostBytes = 16U << 20U;
    std::error_code failure;
    const std::uintmax_t size = std::filesystem::file_size(file, failure);
    if (failure)
        throw Error(failure == std::errc::no_such_file_or_directory
                        ? phrase("no such file")
                        : phrase("cannot be read: %1", lowerCase(failure.message())));
    if (size > mostBytes)
        throw Error(phrase("is larger than 16 MiB, the limit for a JSON file"));
    std::string bytes(size, '\0');
    if (!std::ifstream(file, std::ios::binary).read(bytes.data(), static_cast<std::streamsize>(size)))
        throw Error(phrase("cannot be read"));
    bytes = narrowUtf16(bytes);
    if (nestingOf(bytes) > deepestNesting)
        throw Error(phrase("is not JSON that can be read: its lists are nested more than %1 deep", deepestNesting));
    try {
        return Json::parse(bytes);
    } catch (const Json::exception& error) {
        const std::string_view cause = error.what(); // it starts with a code in brackets, which is dropped
        throw Error(phrase("is not JSON:%1", cause.substr(cause.find(']') + 1, 200)));
    }
}

const Json* findKey(const Json& object, const std::string& key)
{
    if (object.is_object())
        for (auto entry = object.begin(); entry != object.end(); ++entry)
            if (lowerCase(entry.key()) == key)
                return &entry.value();
    return nullptr;
}

const Json& requireKey(const Json& object, const std::string& key)
{
    const Json* value = findKey(object, key);
    if (value == nullptr)
        throw Error(phrase("has no \"%1\"", key));
    return *value;
}

} // namespace ridgeline
