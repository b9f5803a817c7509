#include "core/io/download/download.h"

#include "core/grid/error.h"

#include <curl/curl.h>

#include <mutex>

namespace ridgeline {

struct Downloader::Handles {
    std::unique_ptr<CURLM, CURLMcode (*)(CURLM*)> multi{curl_multi_init(), curl_multi_cleanup};
    std::unique_ptr<CURL, void (*)(CURL*)> easy{curl_easy_init(), curl_easy_cleanup};
    std::size_t mostBytes = 0;
    std::vector<std::uint8_t> body;

    static std::size_t receive(char* bytes, std::size_t /*one*/, std::size_t count, void* self)
    {
        auto& handles = *static_cast<Handles*>(self);
        if (handles.body.size() + count > handles.mostBytes)
            return 0;
        handles.body.insert(handles.body.end(), bytes, bytes + count);
        return count;
    }
};

Downloader::Downloader(std::chrono::milliseconds timeout, std::size_t mostBytes)
{
    static std::once_flag once;
    std::call_once(once, [] { curl_global_init(CURL_GLOBAL_DEFAULT); });
    handles_ = std::make_unique<Handles>();
    handles_->mostBytes = mostBytes;
    CURL* easy = handles_->easy.get();
    if (easy == nullptr || !handles_->multi)
        throw Error(phrase("cannot start a download"));
    curl_easy_setopt(easy, CURLOPT_PROTOCOLS_STR, "http,https");
    curl_easy_setopt(easy, CURLOPT_FOLLOWLOCATION, 1L);
    curl_easy_setopt(easy, CURLOPT_MAXREDIRS, 3L);
    curl_easy_setopt(easy, CURLOPT_NOSIGNAL, 1L);
    curl_easy_setopt(easy, CURLOPT_TIMEOUT_MS, static_cast<long>(timeout.count()));
    curl_easy_setopt(easy, CURLOPT_USERAGENT, "Ridgeline");
    curl_easy_setopt(easy, CURLOPT_WRITEFUNCTION, &Handles::receive);
    curl_easy_setopt(easy, CURLOPT_WRITEDATA, handles_.get());
}

Downloader::~Downloader() = default;

Reply Downloader::get(const std::string& address, const Progress& progress)
{
    CURL* easy = handles_->easy.get();
    CURLM* multi = handles_->multi.get();
    handles_->body.clear();
    curl_easy_setopt(easy, CURLOPT_URL, address.c_str());
    // Bypass any proxy for a local server: the proxy would take "localhost" to mean its own machine.
    const bool local = address.starts_with("http://127.0.0.1") || address.starts_with("http://localhost");
    curl_easy_setopt(easy, CURLOPT_NOPROXY, local ? "127.0.0.1,localhost" : nullptr);

    // Use curl's multi interface, because the easy interface would notice a cancellation only once a second.
    curl_multi_add_handle(multi, easy);
    const auto remove = [multi](CURL* added) { curl_multi_remove_handle(multi, added); };
    const std::unique_ptr<CURL, decltype(remove)> added(easy, remove);
    for (int running = 0; curl_multi_perform(multi, &running) == CURLM_OK && running > 0;) {
        progress.checkCancelled();
        curl_multi_poll(multi, nullptr, 0, 20, nullptr);
    }
    int left = 0;
    const CURLMsg* message = curl_multi_info_read(multi, &left);
    const CURLcode result = message != nullptr ? message->data.result : CURLE_FAILED_INIT;
    if (result != CURLE_OK)
        return {.failure = result == CURLE_WRITE_ERROR ? phrase("the answer is too long") : curl_easy_strerror(result),
                .unreachable = result == CURLE_COULDNT_RESOLVE_HOST || result == CURLE_COULDNT_RESOLVE_PROXY ||
                               result == CURLE_COULDNT_CONNECT};
    long status = 0;
    curl_easy_getinfo(easy, CURLINFO_RESPONSE_CODE, &status);
    return {static_cast<int>(status), std::move(handles_->body)};
}

} // namespace ridgeline
