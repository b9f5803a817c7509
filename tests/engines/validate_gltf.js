// Prints the errors and warnings of Khronos's validator: node validate_gltf.js VALIDATOR_FOLDER FILE...
const [folder, ...files] = process.argv.slice(2);
for (const file of files)
    require(folder).validateBytes(new Uint8Array(require("fs").readFileSync(file))).then(({issues}) => {
        for (const issue of issues.messages.filter(own => own.severity < 2))
            console.log(issue.code, issue.pointer, issue.message);
        console.log("checked");
    });
